import { l10n } from 'vscode';
import { formatBytes } from '../../core/format';
import type { Control, Progress } from '../../files';
import { cancelled } from '../workbench/messages';
import { withProgress } from '../workbench/progress';

/** Until either is reached, the pace says more about starting up than about the job. */
const ENOUGH_TO_ESTIMATE = { fraction: 0.05, milliseconds: 2000 };

const running = new Map<AbortController, Promise<unknown>>();

/** Runs a job of the file engine with its phase, percent and time left on show, and Cancel. */
export function runFileJob<Result>(
  title: string,
  job: (control: Control) => Promise<Result>,
): Promise<Result> {
  return withProgress(title, async (cancel, show) => {
    const abort = new AbortController();
    cancel.addEventListener('abort', () => abort.abort());
    const started = Date.now();
    const result = job({
      signal: abort.signal,
      onProgress: (progress) => show(describeProgress(progress, Date.now() - started), progress.fraction),
    });
    running.set(abort, result);
    try {
      return await result;
    } catch (error) {
      throw abort.signal.aborted ? cancelled() : error;
    } finally {
      running.delete(abort);
    }
  });
}

/** For a closing window: resolves when every job has stopped and removed its temp files. */
export async function stopFileJobs(): Promise<void> {
  for (const abort of running.keys()) abort.abort();
  await Promise.allSettled(running.values());
}

function describeProgress({ phase, fraction, bytes }: Progress, elapsed: number): string {
  const doing = {
    reading: l10n.t('reading'),
    sorting: l10n.t('reading and sorting'),
    merging: l10n.t('merging and writing'),
  }[phase];
  if (fraction === undefined) return `${doing}, ${formatBytes(bytes)}`;
  const done = `${doing}, ${Math.floor(fraction * 100)}%`;
  const isEarly = fraction < ENOUGH_TO_ESTIMATE.fraction && elapsed < ENOUGH_TO_ESTIMATE.milliseconds;
  if (isEarly || fraction === 0 || fraction >= 1) return done;
  const seconds = Math.ceil((elapsed * (1 - fraction)) / fraction / 1000);
  return seconds < 100
    ? l10n.t('{0}, {1} s left', done, seconds)
    : l10n.t('{0}, {1} min left', done, Math.round(seconds / 60));
}
