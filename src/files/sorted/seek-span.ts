// Binary search in a file, by byte offset. It narrows the search to a few blocks' worth more than the matches;
// reading those and picking the matches out is left to a scan.
import { closeSync, openSync, readSync } from 'node:fs';
import { LF } from '../../core/ascii';
import { placed, RiffleError } from '../../core/errors';
import { contentEnd } from '../../core/kernel/frames';
import { keyTexts } from '../../core/keys/keyed-texts';
import { probeFor } from '../../core/keys/probe';
import { boundariesOf } from '../../core/records/boundaries';
import { firstEntry } from '../../core/records/log';
import type { Plan } from '../../core/spec/plan';
import { notSorted } from '../../core/text/disorder';
import { decodeUtf8 } from '../../core/utf8';
import { grouped } from '../../core/words';
import { LONGEST_RECORD, recordTooLong } from '../input/chunker';
import type { KeySpan } from './scan-chunk';

/** A disk reads no less than this anyway, and the records in it are a free sample of the file's order. */
const BLOCK = 4096;

/** Offsets at which records begin, or the file ends. */
export interface ByteSpan {
  readonly start: number;
  readonly end: number;
}

interface Probed extends ByteSpan {
  readonly text: string;
}

export interface SeekOrder extends KeySpan {
  readonly file: string;
  readonly body: ByteSpan;
  readonly plan: Plan;
}

export function seekSpan({ file, body, plan, key, to = key }: SeekOrder): ByteSpan {
  const [low, high] = [key, to].map((value) => probeFor(value, plan));
  const fd = openSync(file, 'r');
  const blocks = new Map<number, Probed[]>();
  const recordsAt = (offset: number): Probed[] => {
    const records = blocks.get(offset) ?? readRecords(fd, offset, body, plan);
    blocks.set(offset, records);
    return records;
  };

  /** A short span that holds the first record for which `precedes` is false. */
  function narrow(precedes: (record: string) => boolean): ByteSpan {
    let { start, end } = body;
    // No record begins in `[limit, end)`.
    for (let limit = end; limit - start > BLOCK;) {
      const middle = Math.floor((start + limit) / 2);
      const [record] = recordsAt(middle);
      if (record && record.start < end && precedes(record.text)) start = record.start;
      else [limit, end] = [middle, Math.min(end, record?.start ?? end)];
    }
    return { start, end };
  }

  try {
    recordsAt(body.start);
    recordsAt(Math.max(body.start, body.end - BLOCK));
    const { start } = narrow((record) => low(record) < 0);
    const { end } = narrow((record) => high(record) <= 0);
    checkOrder([...blocks.values()].flat(), plan);
    return { start, end: Math.max(start, end) };
  } catch (error) {
    throw placed(error, { file });
  } finally {
    closeSync(fd);
  }
}

/** The whole records in a block that begin at or after `offset`: at least one, unless none begins there. */
function readRecords(fd: number, offset: number, body: ByteSpan, { shape }: Plan): Probed[] {
  const boundaries = boundariesOf(shape);
  // The byte before tells whether a line begins at the offset itself.
  const from = Math.max(body.start, offset - 1);
  for (let size = BLOCK; size <= 2 * LONGEST_RECORD; size *= 2) {
    const buffer = new Uint8Array(Math.min(size, body.end - from));
    const bytes = buffer.subarray(0, readSync(fd, buffer, 0, buffer.length, from));
    const final = bytes.length < size;
    let start = offset === body.start ? 0 : bytes.indexOf(LF) + 1 || bytes.length;
    if (shape.unit === 'log') {
      const entry = firstEntry(bytes.subarray(start), final);
      start = entry < 0 ? bytes.length : start + entry;
    }
    const records: Probed[] = [];
    for (
      let end;
      start < bytes.length && (end = boundaries.next(bytes, start, bytes.length, final)) >= 0;
      start = end
    ) {
      records.push({
        start: from + start,
        end: from + end,
        text: decodeUtf8(bytes, start, contentEnd(bytes, start, end)),
      });
    }
    if (records.length > 0 || final) return records;
  }
  throw recordTooLong(shape);
}

/** All that was read on the way, in the file's order, must be sorted. */
function checkOrder(records: Probed[], plan: Plan): void {
  records.sort((a, b) => a.start - b.start);
  const { compare } = keyTexts(
    records.map(({ text }) => text),
    plan,
  );
  const index = records.findIndex((_, at) => at > 0 && compare(at - 1, at) > 0);
  if (index < 0) return;
  const { reason } = notSorted(
    { previous: records[index - 1].text, record: records[index].text },
    plan,
    {},
  ).fault;
  throw new RiffleError('unsorted', `At byte ${grouped(records[index].start)}: ${reason} Sort it first.`);
}
