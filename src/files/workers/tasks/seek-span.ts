// Binary search in a file, by byte offset. It narrows the search to a few blocks' worth more than the matches;
// reading those and picking the matches out is left to a scan.
import { closeSync, openSync, readSync } from 'node:fs';
import { LF } from '../../../core/ascii';
import { keyTexts } from '../../../core/batch/keyed-texts';
import { notSorted } from '../../../core/document/disorder';
import { withPlace, RiffleError } from '../../../core/errors';
import { formatCount } from '../../../core/format';
import { probeFor } from '../../../core/keys/probe';
import { contentEnd } from '../../../core/lines';
import type { Plan } from '../../../core/options/plan';
import type { Span } from '../../../core/span';
import { firstRecord } from '../../../core/units/rows';
import { boundariesOf } from '../../../core/units/table';
import { decodeUtf8 } from '../../../core/utf8';
import { MAX_RECORD_SIZE, recordTooLong } from '../../input/chunker';
import type { KeySpan } from './scan-chunk';

/** A disk reads no less than this anyway, and the records in it are a free sample of the file's order. */
const BLOCK = 4096;

interface Probed extends Span {
  readonly text: string;
}

export interface SeekArgs extends KeySpan {
  readonly file: string;
  readonly body: Span;
  readonly plan: Plan;
  /** The file's start was all ASCII, so it may yet turn out not to be UTF-8. */
  readonly mayBeCodePage: boolean;
}

/** Undefined if the file turns out not to be UTF-8, so that it has to be decoded from its start. */
export function seekSpan(args: SeekArgs): Span | undefined {
  const { file, body, plan, mayBeCodePage, key, to = key } = args;
  const [low, high] = [key, to].map((value) => probeFor(value, plan));
  const fd = openSync(file, 'r');
  const blocks = new Map<number, Probed[]>();
  const recordsAt = (offset: number): Probed[] => {
    const records = blocks.get(offset) ?? readRecords(fd, offset, body, plan);
    blocks.set(offset, records);
    return records;
  };

  /** A short span that holds the first record for which `precedes` is false. */
  function narrow(precedes: (record: string) => boolean): Span {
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
    // The search ends a block or two short of the matches, which have to be looked at as well.
    for (const offset of mayBeCodePage ? [start, Math.max(start, end - BLOCK)] : []) recordsAt(offset);
    const probed = [...blocks.values()].flat();
    // Misread probes say nothing about the order, or about where the key is.
    if (mayBeCodePage && probed.some(({ text }) => !text.isWellFormed())) return undefined;
    checkOrder(probed, plan);
    return { start, end: Math.max(start, end) };
  } catch (error) {
    throw withPlace(error, { file });
  } finally {
    closeSync(fd);
  }
}

/** The whole records in a block that begin at or after `offset`: at least one, unless none begins there. */
function readRecords(fd: number, offset: number, body: Span, { shape }: Plan): Probed[] {
  const boundaries = boundariesOf(shape);
  // The byte before tells whether a line begins at the offset itself.
  const from = Math.max(body.start, offset - 1);
  for (let size = BLOCK; size <= 2 * MAX_RECORD_SIZE; size *= 2) {
    const buffer = new Uint8Array(Math.min(size, body.end - from));
    const bytes = buffer.subarray(0, readSync(fd, buffer, 0, buffer.length, from));
    const final = bytes.length < size;
    let start = offset === body.start ? 0 : bytes.indexOf(LF) + 1 || bytes.length;
    const first = firstRecord(boundaries, bytes.subarray(start), final);
    start = first < 0 ? bytes.length : start + first;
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
  throw new RiffleError('unsorted', `At byte ${formatCount(records[index].start)}: ${reason} Sort it first.`);
}
