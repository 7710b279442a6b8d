import { fstatSync, readSync, type BigIntStats } from 'node:fs';
import { RiffleError } from '../../core/errors';

const SAMPLE_SIZE = 1024;
const MAX_SAMPLES = 64;

/**
 * Tells whether a file was cut short or rewritten while it was read. A file that only grows, such as a live log,
 * is fine. It is told from one that was rewritten at a greater length by samples of what was read.
 */
export class ChangeWatch {
  private readonly samples: { position: number; bytes: Buffer }[] = [];
  private nextSample = 0;

  constructor(
    private readonly file: string,
    private readonly before: BigIntStats,
  ) {}

  /** Notes the bytes that were read from `position` on. */
  record(position: number, bytes: Uint8Array): void {
    const end = position + bytes.length;
    if (end <= this.nextSample) return;
    const sample = Buffer.from(bytes.subarray(-SAMPLE_SIZE));
    this.samples.push({ position: end - sample.length, bytes: sample });
    this.nextSample = end + Number(this.before.size) / MAX_SAMPLES;
  }

  /** For a reader that does not know where it is in the file: notes both of the file's ends. */
  recordEnds(fd: number): void {
    for (const position of [0, Math.max(0, Number(this.before.size) - SAMPLE_SIZE)]) {
      const bytes = Buffer.alloc(SAMPLE_SIZE);
      this.samples.push({
        position,
        bytes: bytes.subarray(0, readSync(fd, bytes, 0, SAMPLE_SIZE, position)),
      });
    }
  }

  verify(fd: number): void {
    const { before } = this;
    const now = fstatSync(fd, { bigint: true });
    if (now.ino !== before.ino) throw this.changed('replaced');
    if (now.size < before.size) throw this.changed('cut short');
    if (now.size === before.size ? now.mtimeNs !== before.mtimeNs : !this.samplesMatch(fd)) {
      throw this.changed('rewritten');
    }
  }

  private samplesMatch(fd: number): boolean {
    return this.samples.every(({ position, bytes }) => {
      const now = Buffer.alloc(bytes.length);
      readSync(fd, now, 0, now.length, position);
      return now.equals(bytes);
    });
  }

  private changed(how: string): RiffleError {
    const reason = `It was ${how} while it was being read. Try again when nothing is writing to it.`;
    return new RiffleError('system', reason, { place: { file: this.file } });
  }
}
