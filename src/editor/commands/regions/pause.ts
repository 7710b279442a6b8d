/** A document is searched for markers after this long without typing. */
export const PAUSE_MILLISECONDS = 300;
