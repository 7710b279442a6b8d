/** As in the manifest's `customEditors`. */
export const VIEW_TYPE = 'riffle.viewer';
