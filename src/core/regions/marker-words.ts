/** What both markers start with. A text without it needs no further look. */
export const MARKER_PREFIX = 'keep-sorted ';
export const START_MARKER = `${MARKER_PREFIX}start`;
export const END_MARKER = `${MARKER_PREFIX}end`;
