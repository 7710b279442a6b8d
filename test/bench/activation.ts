import { withWindow } from '../support/launch';

/** A new window keeps both cores busy for this long. */
const SETTLING_MS = 8000;

/** The milliseconds that it takes a new VS Code to load and activate the extension. */
export function timeActivation(): Promise<number> {
  return withWindow({}, async (window) => {
    await window.page.waitForTimeout(SETTLING_MS);
    return window.evaluate(async (vscode) => {
      const started = performance.now();
      await vscode.extensions.getExtension('riffle.riffle-sort').activate();
      return performance.now() - started;
    });
  });
}
