import * as vscode from 'vscode';
import { withoutLinks } from './messages';

/** Work that ends sooner would only make a notification flash. */
const QUIET_MILLISECONDS = 300;

/** Says what the work is at and, where that is known, how much of it is done, from 0 to 1. */
export type ShowProgress = (message: string, fraction?: number) => void;

/** Runs work under a notification with a Cancel button, which aborts the work's signal. */
export async function withProgress<Result>(
  title: string,
  work: (signal: AbortSignal, show: ShowProgress) => Promise<Result>,
): Promise<Result> {
  const abort = new AbortController();
  let bar: vscode.Progress<{ message: string; increment?: number }> | undefined;
  let latest = { message: '', fraction: 0 };
  let shown = latest;

  function draw(): void {
    if (!bar || latest.message === shown.message) return;
    const step = latest.fraction - shown.fraction;
    bar.report({ message: withoutLinks(latest.message), increment: step > 0 ? step * 100 : undefined });
    shown = latest;
  }

  const result = work(abort.signal, (message, fraction = 0) => {
    latest = { message, fraction: Math.max(fraction, latest.fraction) };
    draw();
  });
  const timer = setTimeout(() => {
    const location = vscode.ProgressLocation.Notification;
    void vscode.window.withProgress(
      { location, title: withoutLinks(title), cancellable: true },
      (progress, token) => {
        bar = progress;
        draw();
        token.onCancellationRequested(() => abort.abort());
        return Promise.allSettled([result]);
      },
    );
  }, QUIET_MILLISECONDS);
  return result.finally(() => clearTimeout(timer));
}
