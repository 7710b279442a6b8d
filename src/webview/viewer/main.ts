import { listen } from '../host';
import { ViewerPage } from './page';
import type { ToViewer } from './protocol';

let page: ViewerPage | undefined;

// The first message brings the translations, so the page is built only then.
listen<ToViewer>((message) => (page ??= new ViewerPage()).receive(message));
