import { existsSync, unwatchFile, watchFile } from 'node:fs';
import * as vscode from 'vscode';
import { withPlace } from '../../../core/errors';
import type { FromViewer, ToViewer } from '../../../webview/viewer/protocol';
import { pathOf } from '../../file-support/inputs';
import { describeError, showError } from '../../workbench/errors';
import { ShownFile } from './shown-file';
import { versionOf } from './version';

/** Polling works outside the workspace and on network drives, and follows a file that is replaced. */
const POLL_MILLISECONDS = 1000;

/** One tab of the viewer. It opens the file again whenever that changes. */
export class Viewer {
  readonly path: string;
  /** Undefined while the file cannot be shown. */
  private shown: Promise<ShownFile | undefined> = Promise.resolve(undefined);
  private version: string | undefined;
  private isDisposed = false;
  private onReady = (): void => undefined;
  private readonly ready = new Promise<void>((resolve) => (this.onReady = resolve));

  constructor(
    private readonly uri: vscode.Uri,
    readonly panel: vscode.WebviewPanel,
  ) {
    this.path = pathOf(uri);
    panel.webview.onDidReceiveMessage((request: FromViewer) => this.answer(request).catch(showError));
    watchFile(this.path, { interval: POLL_MILLISECONDS, persistent: false }, this.onPoll);
  }

  async goToLine(line: number): Promise<void> {
    await this.ready;
    // The line is one of the file as it is now, which may be newer than the last poll.
    this.reloadIfChanged();
    await (await this.shown)?.goToLine(line);
  }

  dispose(): void {
    this.isDisposed = true;
    unwatchFile(this.path, this.onPoll);
    void this.shown.then((shown) => {
      shown?.close();
      shown?.stopFinding();
    });
  }

  private async answer(request: FromViewer): Promise<void> {
    if (request.kind === 'ready') {
      // A page is ready again whenever its tab is moved to another window.
      this.reload();
      return this.onReady();
    }
    const shown = await this.shown;
    if (!shown || request.kind !== 'read') return shown?.answer(request);
    try {
      this.send({
        kind: 'rows',
        id: request.id,
        rows: await shown.view.rowsAround(request.offset, request.reach),
      });
    } catch (error) {
      if (shown === (await this.shown) && !this.reloadIfChanged()) this.fail(error);
    }
  }

  private readonly onPoll = (): void => void this.ready.then(() => this.reloadIfChanged());

  private reloadIfChanged(): boolean {
    const hasChanged = versionOf(this.path) !== this.version;
    if (hasChanged) this.reload();
    return hasChanged;
  }

  private reload(): void {
    this.version = versionOf(this.path);
    this.shown = this.shown.then((older) => {
      older?.close();
      return this.isDisposed ? undefined : ShownFile.open(this.uri, this.send, older).catch(this.fail);
    });
  }

  /** The tab names the file, so the message need not. */
  private readonly fail = (error: unknown): undefined => {
    const message = existsSync(this.path)
      ? describeError(withPlace(error, {}))
      : vscode.l10n.t('This file has been deleted or moved. It will be shown again if it comes back.');
    this.send({ kind: 'failed', message, translations: vscode.l10n.bundle });
    return undefined;
  };

  private readonly send = (message: ToViewer): void => {
    if (!this.isDisposed) void this.panel.webview.postMessage(message);
  };
}
