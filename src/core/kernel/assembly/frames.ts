// Writes and walks frames. ../../batch/frames.ts describes their layout.
import { copy, u32At } from './bytes';

const SHORT_LIMIT: u32 = 1 << 15;

export const UNPARSED: u32 = 1;

export function outcomeOf(frame: usize): u32 {
  return load<u32>(frame) & 3;
}

export function keyOf(frame: usize): usize {
  return frame + (isShort(frame) ? 4 : 12);
}

export function keyLengthOf(frame: usize): u32 {
  return isShort(frame) ? (load<u32>(frame) >> 2) & (SHORT_LIMIT - 1) : load<u32>(frame, 4);
}

export function recordLengthOf(frame: usize): u32 {
  return isShort(frame) ? load<u32>(frame) >> 17 : load<u32>(frame, 8);
}

export function endOf(frame: usize, verbatim: bool): usize {
  return keyOf(frame) + select<u32>(0, keyLengthOf(frame), verbatim) + recordLengthOf(frame);
}

function isShort(frame: usize): bool {
  return load<u32>(frame) >> 17 !== 0;
}

/** The first frame from `frame` on that begins at or past `target`; the last one if there is none. */
export function frameFrom(frame: usize, target: usize, limit: usize, verbatim: bool): usize {
  while (frame < target) {
    const next = endOf(frame, verbatim);
    if (next >= limit) break;
    frame = next;
  }
  return frame;
}

/** Writes the records that `order` names as frames, and returns the address after the last. */
export function packFrames(
  order: usize,
  count: u32,
  text: usize,
  recordStarts: usize,
  keys: usize,
  keyStarts: usize,
  keyEnds: usize,
  outcomes: usize,
  out: usize,
): usize {
  const verbatim = keys === text;
  for (let i: u32 = 0; i < count; i++) {
    const index = u32At(order, i);
    const recordStart = u32At(recordStarts, index);
    const recordLength = u32At(recordStarts, index + 1) - recordStart;
    const keyStart = u32At(keyStarts, index);
    const keyLength = u32At(keyEnds, index) - keyStart;
    const outcome = <u32>load<u8>(outcomes + index);
    if ((recordLength | keyLength) < SHORT_LIMIT) {
      store<u32>(out, (recordLength << 17) | (keyLength << 2) | outcome);
      out += 4;
    } else {
      store<u32>(out, outcome);
      store<u32>(out, keyLength, 4);
      store<u32>(out, recordLength, 8);
      out += 12;
    }
    if (!verbatim) {
      copy(out, keys + keyStart, keyLength);
      out += keyLength;
    }
    copy(out, text + recordStart, recordLength);
    out += recordLength;
  }
  return out;
}
