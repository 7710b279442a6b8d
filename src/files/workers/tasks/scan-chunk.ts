import { lowerBound, upperBound } from '../../../core/algorithms/search';
import { frameAt } from '../../../core/batch/frames';
import type { RecordBatch } from '../../../core/batch/record-batch';
import { firstDisorder, packFrames } from '../../../core/batch/routines';
import { notSorted } from '../../../core/document/disorder';
import type { Fault } from '../../../core/errors';
import { probeFor } from '../../../core/keys/probe';
import type { Plan } from '../../../core/options/plan';
import { concatBytes, decodeUtf8 } from '../../../core/utf8';
import { copyBytes } from '../../system/shared-buffers';
import type { ChunkArgs, ChunkReport, WorkerState } from '../worker-state';

/** The keys that a search is after, both included. */
export interface KeySpan {
  readonly key: string;
  readonly to?: string;
}

export interface ScanSettings {
  readonly plan: Plan;
  /** A repeated key counts as disorder. */
  readonly strict: boolean;
  /** What to keep of the chunk: all its frames, the records in a span of keys, or nothing. */
  readonly keep?: 'frames' | KeySpan;
}

/** A stretch of a chunk. Its ends are given as frames, so that they can be compared with their neighbours'. */
export interface Stretch {
  readonly first: Uint8Array;
  readonly last: Uint8Array;
  /** From 1, in the chunk. */
  readonly line: number;
  readonly disorder?: Fault;
}

export interface ScannedChunk extends ChunkReport {
  readonly stretches: Stretch[];
  records: number;
  unparsed: number;
  /** What was to be kept, in the order's buffer if it fits. */
  kept: Uint8Array;
  keptRecords: number;
}

/** Checks that a chunk is in order, and keeps what is wanted of it. */
export function scanChunk(
  args: ChunkArgs & ScanSettings & { buffer: Uint8Array },
  state: WorkerState,
): ScannedChunk {
  const { plan, strict, keep, buffer } = args;
  const { kernel, sorter, format } = state;
  const scanned = {
    stretches: [] as Stretch[],
    records: 0,
    unparsed: 0,
    kept: buffer.subarray(0, 0),
    keptRecords: 0,
  };

  function append(bytes: Uint8Array, records: number): void {
    const { kept } = scanned;
    const fits = kept.length + bytes.length <= buffer.length;
    if (fits) copyBytes(bytes, buffer.subarray(kept.length));
    scanned.kept = fits ? buffer.subarray(0, kept.length + bytes.length) : concatBytes([kept, bytes]);
    scanned.keptRecords += records;
  }

  const report = state.eachBatch(args, (batch, lineOf) => {
    const index = firstDisorder(kernel, batch, strict);
    // Each packing copies the whole batch into the kernel, so one serves for all that is wanted.
    const wanted = keep === 'frames' ? sorter.inInputOrder(batch) : Uint32Array.of(0, batch.length - 1);
    const frames = packFrames(kernel, batch, wanted);
    const framesEnd = frames.byteOffset + frames.length;
    const last = kernel.run.frameFrom(frames.byteOffset, framesEnd, framesEnd, format.verbatim);
    const disorder = index < batch.length ? disorderAt(batch, index, plan, lineOf(index)) : undefined;
    scanned.stretches.push({
      first: frames.slice(0, frameAt(format, frames).end),
      last: frames.slice(last - frames.byteOffset),
      line: lineOf(0),
      disorder,
    });
    scanned.records += batch.length;
    scanned.unparsed += batch.unparsed;
    if (keep === 'frames') {
      append(frames, batch.length);
    } else if (keep) {
      const { text, starts, ends: contentEnds } = batch.records;
      const [low, high] = [keep.key, keep.to ?? keep.key].map((value) => probeFor(value, plan));
      const record = (at: number): Uint8Array => text.subarray(starts[at], contentEnds[at]);
      const first = lowerBound(batch.length, (at) => low(record(at)));
      const last = upperBound(batch.length, (at) => high(record(at)));
      if (first < last) append(text.subarray(starts[first], starts[last]), last - first);
    }
  });
  return { ...scanned, ...report };
}

function disorderAt({ records, compare }: RecordBatch, index: number, plan: Plan, line: number): Fault {
  const [previous, record] = [index - 1, index].map((at) =>
    decodeUtf8(records.text, records.starts[at], records.ends[at]),
  );
  return notSorted({ previous, record, repeats: compare(index - 1, index) === 0 }, plan, { line }).fault;
}
