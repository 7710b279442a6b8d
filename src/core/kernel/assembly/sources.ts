// The inputs of a merge. Each is a window of frames, of which the first, its head, is unpacked.
// Lines that are their own keys can be merged bare, as they lie in their files. Each then stands for a frame.
import { compareBytes, leadingBytes } from './bytes';
import { endOf, keyLengthOf, keyOf, outcomeOf } from './frames';
import { contentLengthOf, lineEndOf } from './lines';
import { writeTicket } from './tickets';

// A source is the address of these fields. Sources lie in input order, so their addresses break ties.
export const TICKET: usize = 0;
export const FLAGS: usize = 16;
export const FRAME: usize = 20;
export const FRAME_END: usize = 24;
export const WINDOW_END: usize = 28;
/** The key, past the prefix that all keys share. */
export const KEY: usize = 32;
export const KEY_LENGTH: usize = 36;
const SOURCE_SHIFT: u32 = 6;

/** A flag beside the frame's outcome: the source has no more frames. */
export const ENDED: u32 = 4;

let sources: usize = 0;
export let isVerbatim: bool = false;
export let isBare: bool = false;
export let sharedPrefix: u32 = 0;

export function beginSources(table: usize, count: u32, verbatim: bool, bare: bool, prefix: u32): void {
  sources = table;
  isVerbatim = verbatim;
  isBare = bare;
  sharedPrefix = prefix;
  memory.fill(table, 0, count << SOURCE_SHIFT);
}

export function sourceAt(index: u32): usize {
  return sources + (index << SOURCE_SHIFT);
}

export function indexOf(source: usize): u32 {
  return <u32>((source - sources) >> SOURCE_SHIFT);
}

/** The window may end in the middle of a frame, but not of a bare line. */
export function supplySource(index: u32, window: usize, length: u32): void {
  store<usize>(sourceAt(index), window, FRAME);
  store<usize>(sourceAt(index), window + length, WINDOW_END);
}

export function endSource(index: u32): void {
  const source = sourceAt(index);
  writeTicket(source + TICKET, i32x4.splat(-1), index);
  store<u32>(source, ENDED, FLAGS);
  store<usize>(source, 0, WINDOW_END);
}

/** The address of the source's first frame that has not been merged. */
export function headOf(index: u32): usize {
  return load<usize>(sourceAt(index), FRAME);
}

/** False if the source's window holds no whole frame, and the host has to supply more or end it. */
export function loadHead(source: usize): bool {
  const frame = load<usize>(source, FRAME);
  const windowEnd = load<usize>(source, WINDOW_END);
  if (frame >= windowEnd) return load<u32>(source, FLAGS) === ENDED;
  // A header that the window cuts short gives nonsense lengths, so it is checked first.
  if (!isBare && (keyOf(frame) >= windowEnd || endOf(frame, isVerbatim) > windowEnd)) return false;
  inline.always(unpack(source, frame));
  return true;
}

export function unpack(source: usize, frame: usize): void {
  const bare = isBare;
  const frameEnd = bare ? inline.always(lineEndOf(frame)) : endOf(frame, isVerbatim);
  const key = bare ? frame : keyOf(frame) + sharedPrefix;
  const keyLength = bare
    ? inline.always(contentLengthOf(frame, frameEnd))
    : keyLengthOf(frame) - sharedPrefix;
  const outcome = bare ? 0 : outcomeOf(frame);
  inline.always(writeTicket(source + TICKET, leadingBytes(key, keyLength), indexOf(source)));
  store<u32>(source, outcome, FLAGS);
  store<usize>(source, frame, FRAME);
  store<usize>(source, frameEnd, FRAME_END);
  store<usize>(source, key, KEY);
  store<u32>(source, keyLength, KEY_LENGTH);
}

/** Whether `a`'s head is merged before `b`'s. */
export function beats(a: usize, b: usize): bool {
  return compareHeads(a, b) < i32(a < b);
}

/** Compares two heads in full. A source that has ended comes after all others. */
export function compareHeads(a: usize, b: usize): i32 {
  const aFlags = load<u32>(a, FLAGS);
  const bFlags = load<u32>(b, FLAGS);
  if ((aFlags | bFlags) & ENDED) return <i32>(aFlags & ENDED) - <i32>(bFlags & ENDED);
  return compareBytes(
    load<usize>(a, KEY),
    load<u32>(a, KEY_LENGTH),
    load<usize>(b, KEY),
    load<u32>(b, KEY_LENGTH),
  );
}
