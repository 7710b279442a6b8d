import * as vscode from 'vscode';
import type { InputText } from '../../../core/document/inputs';
import { RiffleError } from '../../../core/errors';
import type { PictureOptions, RangePicture } from '../../../core/ranges/picture';
import { originOf, type Target } from '../../document/target';
import { resolvingAmbiguity } from '../../quick-pick/ambiguity';
import { isLong, runTask } from '../../worker/run-task';
import { openPanel } from './panel';
import { onlyFirstOf, visibleTarget } from './source';

/** A day's bookings. */
const SAMPLE = `09:00-10:30
09:30-11:00
10:00-10:45
11:00-12:00
13:00-14:30
13:30-14:00
14:00-15:30
16:30-18:00
17:00-17:45
`;

interface Shown {
  readonly picture: RangePicture;
  readonly notes: readonly string[];
  /** The document whose lines the picture names. */
  open(): Thenable<vscode.TextDocument>;
}

export async function showRanges(pages: vscode.Uri, options?: PictureOptions): Promise<void> {
  const { picture, notes, open } = await shownFor(visibleTarget(), options);
  openPanel(pages, vscode.l10n.t('Riffle: Ranges'), { page: 'ranges', picture, notes }, async (request) => {
    if (request.kind === 'reveal') await reveal(await open(), request.line);
    return undefined;
  });
}

/** With nothing selected, a document that is a list of ranges is shown, and a sample in place of any other. */
async function shownFor(target: Target | undefined, options?: PictureOptions): Promise<Shown> {
  if (!target) return sample();
  const { kind, document, lines, parts } = target;
  if (kind === 'document' && !lines.some(({ text }) => /\S/.test(text))) return sample();
  try {
    const { text, firstLine } = kind === 'inline' ? parts[0] : lines[0];
    const picture = await resolvingAmbiguity(options ?? {}, !options, (settled) =>
      draw({ ...originOf(document), text, firstLine }, settled),
    );
    return {
      picture,
      notes: onlyFirstOf(lines),
      open: () => vscode.workspace.openTextDocument(document.uri),
    };
  } catch (error) {
    if (kind !== 'document' || !(error instanceof RiffleError) || error.code !== 'input') throw error;
    return sample(vscode.l10n.t('The document could not be read as ranges: {0}', error.message));
  }
}

async function sample(...reasons: string[]): Promise<Shown> {
  let copy: vscode.TextDocument | undefined;
  return {
    picture: await draw({ text: SAMPLE }, {}),
    notes: [vscode.l10n.t('This is a sample. Select some ranges to see your own.'), ...reasons],
    open: async () =>
      (copy = copy?.isClosed === false ? copy : await vscode.workspace.openTextDocument({ content: SAMPLE })),
  };
}

async function draw(piece: InputText, options: PictureOptions): Promise<RangePicture> {
  const setup = { title: vscode.l10n.t('Reading ranges'), long: isLong([piece]) };
  const picture = await runTask('picture', { piece, options }, setup);
  if (picture.groups.length === 0)
    throw new RiffleError('input', vscode.l10n.t('There are no ranges to show.'));
  return picture;
}

/** The picture keeps the focus, so that one can go on to the next range. */
async function reveal(document: vscode.TextDocument, line: number): Promise<void> {
  const visible = vscode.window.visibleTextEditors.find((editor) => editor.document === document);
  const selection = document.lineAt(Math.min(line, document.lineCount) - 1).range;
  const isInFirst = vscode.window.tabGroups.activeTabGroup.viewColumn === vscode.ViewColumn.One;
  const viewColumn = visible?.viewColumn ?? (isInFirst ? vscode.ViewColumn.Beside : vscode.ViewColumn.One);
  await vscode.window.showTextDocument(document, { viewColumn, selection, preserveFocus: true });
}
