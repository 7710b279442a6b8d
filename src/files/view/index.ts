// What the editor may use of the viewer's engine.
export { FileView } from './file-view';
export { ViewSearch, type Found } from './search';
