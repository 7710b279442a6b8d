import { readSync } from 'node:fs';
import { frameAt, type FrameFormat } from '../../core/batch/frames';
import type { Kernel } from '../../core/kernel/kernel';
import { concatBytes } from '../../core/utf8';
import { copyBytes } from '../system/shared-buffers';
import { viewOfArena, type Arena } from './arena';

/** Whole frames, in the temp file with the descriptor `fd` or, without one, in the arena. */
export interface Extent {
  readonly fd?: number;
  readonly start: number;
  readonly end: number;
}

/** Some of a run's frames, with their offsets in it. From these a merge is cut into slices. */
export interface Samples {
  readonly offsets: readonly number[] | Float64Array;
  readonly frames: Uint8Array;
}

/** The sorted frames of one stretch of the input. Runs are kept in input order, which keeps the sort stable. */
export interface Run extends Extent {
  readonly samples: Samples;
}

/** A longer frame is no sample, and one longer than the usual widens the gap after it. Both bound the samples' size. */
const MAX_SAMPLE_SIZE = 16 * 1024;
const USUAL_FRAME = 128;

export function sizeOf(extents: readonly Extent[]): number {
  return extents.reduce((sum, { start, end }) => sum + end - start, 0);
}

/** Fills `into` with an extent's bytes from `position` on. */
export function readFrames(arena: Arena, fd: number | undefined, position: number, into: Uint8Array): void {
  if (fd === undefined) return void copyBytes(viewOfArena(arena, position, into.length), into);
  for (let at = 0; at < into.length;) {
    const count = readSync(fd, into, at, into.length - at, position + at);
    if (count === 0) throw damagedRun();
    at += count;
  }
}

/** For a run that does not hold the frames that were written to it. */
export function damagedRun(): Error {
  return Object.assign(new Error('a temp file was damaged by something else'), { code: 'EDAMAGED' });
}

/** Takes the first and the last of the frames, which lie in the kernel's memory, and one every `gap` bytes. */
export function sampleFrames(kernel: Kernel, format: FrameFormat, frames: Uint8Array, gap: number): Samples {
  const base = frames.byteOffset;
  const offsets: number[] = [];
  const taken: Uint8Array[] = [];
  for (let offset = 0; offset < frames.length;) {
    const { end } = frameAt(format, frames, offset);
    if (end - offset <= MAX_SAMPLE_SIZE) {
      offsets.push(offset);
      taken.push(frames.subarray(offset, end));
    }
    if (end === frames.length) break;
    const target = offset + gap * Math.max(1, (end - offset) / USUAL_FRAME);
    const limit = base + frames.length;
    offset = kernel.run.frameFrom(base + end, Math.min(base + target, limit), limit, format.verbatim) - base;
  }
  return { offsets, frames: concatBytes(taken) };
}
