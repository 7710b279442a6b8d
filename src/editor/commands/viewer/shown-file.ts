import * as vscode from 'vscode';
import { quote } from '../../../core/format';
import type { Plan } from '../../../core/options/plan';
import type { Span } from '../../../core/span';
import type { ViewOrder, ViewQuery } from '../../../core/view';
import { FileView, ViewSearch, type Found } from '../../../files/view';
import type { FromViewer, ToViewer } from '../../../webview/viewer/protocol';
import { openResult } from '../../document/edit';
import { runFileJob } from '../../file-support/job';
import { filesAt, type Files } from '../../file-support/sources';
import { showNote } from '../../workbench/messages';
import { readingSettings } from '../../workbench/settings';
import { planOfResult, sortAndShow } from './sort';

/** How often the page hears how far lines have been counted. */
const REPORT_MILLISECONDS = 200;

/** A file as it was when it was opened, and what the page can ask of it besides rows. */
export class ShownFile {
  /** Present if a click in the viewer wrote this file. */
  private readonly resultPlan: Plan | undefined;
  private readonly search: ViewSearch;
  private readonly closing = new AbortController();

  private constructor(
    private readonly files: Files,
    readonly view: FileView,
    private readonly send: (message: ToViewer) => void,
    private finding = new AbortController(),
  ) {
    this.resultPlan = planOfResult(files.paths[0]);
    this.search = new ViewSearch(view, readingSettings(files.scope), this.resultPlan);
    send({ kind: 'opened', outline: view.outline, translations: vscode.l10n.bundle });
    // The rows can be shown without either. If the file cannot be read, reading them says so.
    void Promise.allSettled([this.countLines(), this.tellOrder()]);
  }

  static async open(uri: vscode.Uri, send: ShownFile['send'], older?: ShownFile): Promise<ShownFile> {
    const files = await filesAt([uri]);
    const options = { ...readingSettings(files.scope), ...files.options };
    return new ShownFile(
      files,
      await FileView.open(files.paths[0], options, older?.view),
      send,
      older?.finding,
    );
  }

  close(): void {
    this.closing.abort();
  }

  /** Unlike counting lines, a search goes on when the file changes: a busy log would never let one end. */
  stopFinding(): void {
    this.finding.abort();
  }

  async answer(request: FromViewer): Promise<void> {
    switch (request.kind) {
      case 'find':
        return this.find(request.query);
      case 'stopFinding':
        return this.stopFinding();
      case 'sort':
        return this.sort(request.column);
      case 'copy':
        return this.copy(request.rows);
      case 'openInEditor':
        return this.openInEditor(request.rows);
    }
  }

  goToLine(line: number): Promise<void> {
    const text = `:${Math.max(1, Math.floor(line))}`;
    return this.find({ text, isRepeated: false, from: 0, backwards: false, column: 0 });
  }

  private async countLines(): Promise<void> {
    const { index, text } = this.view;
    const report = (): void => {
      const { last, lines } = index;
      const offset = lines === undefined ? last.offset : text.length;
      this.sendIfOpen({ kind: 'indexed', offset, lines, encoding: text.encoding });
    };
    const timer = setInterval(report, REPORT_MILLISECONDS);
    await this.view.buildIndex({ signal: this.closing.signal }).finally(() => clearInterval(timer));
    report();
  }

  private async order(): Promise<ViewOrder | undefined> {
    const plan = this.resultPlan ?? (await this.search.sortedBy());
    return plan && orderOf(plan);
  }

  private async tellOrder(): Promise<void> {
    this.sendIfOpen({ kind: 'sorted', order: await this.order(), isResult: this.resultPlan !== undefined });
  }

  private async find(query: ViewQuery): Promise<void> {
    this.finding.abort();
    const stop = (this.finding = new AbortController()).signal;
    try {
      const found = await runFileJob(vscode.l10n.t('Searching {0}', this.files.name), (control) => {
        const signal = AbortSignal.any([stop, control.signal ?? stop]);
        return this.search.find(query, { ...control, signal });
      });
      const [note, isLine] = [describeFound(found, query), found.kind === 'line'];
      if (!stop.aborted) this.send({ kind: 'found', rows: found.rows, note, isLine });
    } catch (error) {
      if (stop.aborted) return;
      this.send({ kind: 'found', note: '' });
      throw error;
    }
  }

  private async sort(column: number | undefined): Promise<void> {
    const now = await this.order();
    await sortAndShow(this.files, this.view, {
      column,
      descending: now?.column === column && now?.descending === false,
    });
  }

  private async copy(rows: Span): Promise<void> {
    await vscode.env.clipboard.writeText(await this.view.excerpt(rows));
    showNote(vscode.l10n.t('Copied the selected rows'));
  }

  /** A table's rows come under their header. */
  private async openInEditor(rows: Span): Promise<void> {
    const { view } = this;
    await openResult(
      (await view.excerpt({ start: 0, end: view.outline.body.start })) + (await view.excerpt(rows)),
    );
  }

  private sendIfOpen(message: ToViewer): void {
    if (!this.closing.signal.aborted) this.send(message);
  }
}

function orderOf({ keys: [{ selector, descending }] }: Plan): ViewOrder {
  return { column: selector.kind === 'field' ? selector.index : undefined, descending };
}

function describeFound({ kind }: Found, { text }: ViewQuery): string {
  switch (kind) {
    case 'nothing':
      return vscode.l10n.t('No results');
    case 'key':
      return vscode.l10n.t('Matching rows are selected. Press Enter to look for more.');
    case 'nearest':
      return vscode.l10n.t('{0} would be here. Press Enter to search all text.', quote(text.trim()));
    default:
      return '';
  }
}
