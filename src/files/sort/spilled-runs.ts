import type { Job } from '../job/job';
import type { TempFile } from '../output/temp-files';
import { sizeOf, type Run, type Samples } from '../runs/run';
import { writeAll } from '../system/descriptors';
import { attempt } from '../system/errors';
import { copyBytes } from '../system/shared-buffers';
import { mergeRuns } from './merge-runs';

/** Finding a slice's bound in a spilled run costs one read of this size. */
const SAMPLE_GAP = 32 * 1024;
/** Past this the gap widens instead, so that the samples of a file of any size fit in memory. */
const MAX_SAMPLES = 8192;

/** The runs on disk. All runs of one pass share a temp file, so few files are ever open. */
export class SpilledRuns {
  runs: Run[] = [];
  /** Repeats that the merges have dropped. */
  dropped = 0;
  private files: TempFile[] = [];
  private current: { file: TempFile; length: number } | undefined;

  constructor(private readonly job: Job) {}

  /** Merges the runs held in memory into one more on disk. */
  async add(held: readonly Run[]): Promise<void> {
    this.runs.push(await this.write(held));
  }

  /** Merges neighbouring runs, no more than it must, until one last pass can take all that are left. */
  async reduce(): Promise<void> {
    const { fanIn } = this.job.budget;
    while (this.runs.length > fanIn) {
      const waiting = this.runs;
      const merged: Run[] = [];
      this.current = undefined;
      for (let excess; waiting.length > 1 && (excess = merged.length + waiting.length - fanIn) > 0;) {
        merged.push(await this.write(waiting.splice(0, Math.min(fanIn, excess + 1))));
      }
      this.runs = [...merged, ...waiting];
      await this.removeSpentFiles();
    }
  }

  private async write(runs: readonly Run[]): Promise<Run> {
    const { tempFolder } = this.job;
    const current = (this.current ??= { file: await this.createFile(), length: 0 });
    const { fd } = current.file.handle;
    const start = current.length;
    const sampleGap = Math.max(SAMPLE_GAP, sizeOf(runs) / MAX_SAMPLES);
    const offsets: number[] = [];
    const frames: Uint8Array[] = [];
    for await (const { bytes, samples, dropped } of mergeRuns(this.job, runs, {
      emits: 'frames',
      sampleGap,
    })) {
      await attempt(writeAll(fd, bytes), tempFolder, 'temp');
      for (const offset of samples?.offsets ?? []) offsets.push(current.length - start + offset);
      if (samples) frames.push(samples.frames);
      current.length += bytes.length;
      this.dropped += dropped;
    }
    return { fd, start, end: current.length, samples: shared(offsets, Buffer.concat(frames)) };
  }

  private async createFile(): Promise<TempFile> {
    const { temps, tempFolder } = this.job;
    const file = await attempt(temps.create(tempFolder), tempFolder, 'temp');
    this.files.push(file);
    return file;
  }

  private async removeSpentFiles(): Promise<void> {
    const spent = this.files.filter(({ handle }) => !this.runs.some(({ fd }) => fd === handle.fd));
    this.files = this.files.filter((file) => !spent.includes(file));
    for (const file of spent) await this.job.temps.remove(file);
  }
}

/** A large job has megabytes of samples, which would otherwise be copied twice on their way to a worker. */
function shared(offsets: readonly number[], frames: Uint8Array): Samples {
  const sharedOffsets = new Float64Array(
    new SharedArrayBuffer(offsets.length * Float64Array.BYTES_PER_ELEMENT),
  );
  sharedOffsets.set(offsets);
  return {
    offsets: sharedOffsets,
    frames: copyBytes(frames, new Uint8Array(new SharedArrayBuffer(frames.length))),
  };
}
