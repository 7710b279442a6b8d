import { formatBytes } from '../core/format';
import type { Progress } from '../files';

/** A job that is over sooner shows no bar. */
const DELAY_MS = 500;
const REDRAW_MS = 100;
const WIDTH = 24;
const CLEAR_LINE = '\r\x1b[K';
const PHASES: Record<Progress['phase'], string> = {
  reading: 'Reading',
  sorting: 'Sorting',
  merging: 'Merging',
};

/** One line on standard error, if that is a terminal. */
export class ProgressBar {
  private readonly started = Date.now();
  private nextDraw = this.started + DELAY_MS;
  private isShown = false;

  /** `isTerminal` is asked late, which spares a short job the time that it takes. */
  constructor(private readonly isTerminal: () => boolean) {}

  show({ phase, fraction, bytes }: Progress): void {
    const now = Date.now();
    if (now < this.nextDraw) return;
    if (!this.isShown && !this.isTerminal()) return this.close();
    this.nextDraw = now + REDRAW_MS;
    this.isShown = true;
    const measure = fraction ? gauge(fraction, now - this.started) : formatBytes(bytes);
    process.stderr.write(`${CLEAR_LINE}${PHASES[phase]} ${measure}`);
  }

  /** Clears the line for good, since something else is about to be written there. */
  close(): void {
    if (this.isShown) process.stderr.write(CLEAR_LINE);
    this.isShown = false;
    this.nextDraw = Infinity;
  }
}

function gauge(fraction: number, elapsedMs: number): string {
  const seconds = Math.ceil((elapsedMs / 1000) * (1 / fraction - 1));
  const left = seconds < 100 ? `${seconds} s` : `${Math.round(seconds / 60)} min`;
  return `[${'#'.repeat(Math.round(fraction * WIDTH)).padEnd(WIDTH, '-')}] ${Math.floor(fraction * 100)}%, ${left} left`;
}
