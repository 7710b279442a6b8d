// The hot loops, in AssemblyScript. They allocate nothing: the host lays out memory and passes addresses,
// and leaves 64 bytes of slack after every span, so that a loop may read and write whole vectors.
export { findLines, holdsByte } from './lines';
export { sortKeys } from './sort-keys';
export { checkLines, firstDisorder, linesChecked } from './check';
export { frameFrom, packFrames } from './frames';
export { beginMerge, dropped, merge, outputEnd, written } from './merge';
export { moveGroup } from './groups';
export { endSource, headOf, supplySource } from './sources';
export { findCell, firstOpenLine } from './cells';
export { findMember } from './json';
