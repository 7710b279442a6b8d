import { Frame, frameAt, type FrameFormat } from '../../core/batch/frames';
import type { Arena } from './arena';
import { damagedRun, readFrames, type Extent, type Run } from './run';

/** Holds what lies between two samples, unless a record is long. A thread scans one run at a time. */
const SCAN_BUFFER = new Uint8Array(32 * 1024);

/** Cuts extents off the front of a run, at rising keys. */
export class RunCutter {
  private start: number;
  /** The first sample that no cut has passed, and its number. */
  private readonly sample: Frame;
  private index = 0;
  private readonly frame: Frame;

  constructor(
    private readonly run: Run,
    format: FrameFormat,
    private readonly arena: Arena,
  ) {
    this.start = run.start;
    this.sample = frameAt(format, run.samples.frames);
    this.frame = new Frame(format);
  }

  cutAt(end: number): Extent {
    const extent = { fd: this.run.fd, start: this.start, end };
    this.start = end;
    return extent;
  }

  /** The frames that come before the splitter, and with `takesTies`, those that tie with it. */
  cutBefore(splitter: Frame, takesTies: boolean): Extent {
    const { run, sample } = this;
    const { offsets, frames } = run.samples;
    const precedes = (frame: Frame): boolean => frame.compare(splitter) < Number(takesTies);
    let from = this.start;
    for (; this.index < offsets.length; this.index++, sample.moveTo(frames, sample.end)) {
      const place = run.start + offsets[this.index];
      if (place >= from && !precedes(sample)) return this.cutAt(this.scan(from, place, precedes));
      from = Math.max(from, place);
    }
    return this.cutAt(this.scan(from, run.end, precedes));
  }

  /** Where the first frame in `[start, end)` lies for which `precedes` is false, else `end`. */
  private scan(start: number, end: number, precedes: (frame: Frame) => boolean): number {
    const { frame } = this;
    for (let buffer = SCAN_BUFFER; start < end;) {
      const bytes = buffer.subarray(0, end - start);
      readFrames(this.arena, this.run.fd, start, bytes);
      let at = 0;
      for (; frame.moveTo(bytes, at); at = frame.end) if (!precedes(frame)) return start + at;
      if (at === 0 && bytes.length === end - start) throw damagedRun();
      if (at === 0) buffer = new Uint8Array(2 * buffer.length);
      start += at;
    }
    return end;
  }
}
