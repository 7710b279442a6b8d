import * as vscode from 'vscode';
import { LINE_TOOL_RULES, type LineTool, type LineToolOptions } from '../core/text/line-tools';
import { registerCommand } from './command';
import { applyChanges } from './document/edit';
import { piecesOf, spansOf } from './document/pieces';
import { contentsOf, fillSlots, hasSlots } from './document/slots';
import { activeTarget, type Target } from './document/target';
import { showNote } from './messages';
import { sortSettings } from './settings';
import { isLong, runTask } from './tasks/run-task';

const TOOLS: readonly LineTool[] = [
  'reverse',
  'shuffle',
  'removeDuplicates',
  'keepDuplicates',
  'keepUnique',
  'countDuplicates',
];

export function register(context: vscode.ExtensionContext): void {
  for (const tool of TOOLS) {
    registerCommand(context, `riffle.${tool}`, LINE_TOOL_RULES, async ({ options }) => {
      const target = activeTarget();
      const settled = options ?? { ignoreCase: sortSettings(target.document).ignoreCase };
      await (hasSlots(target) ? amongSlots : withinSpans)(target, tool, settled);
    });
  }
}

async function withinSpans(target: Target, tool: LineTool, options: LineToolOptions): Promise<void> {
  const spans = spansOf(target, options.unit);
  const results = await runTask(
    'lineTool',
    { tool, pieces: piecesOf(target, spans), options },
    setup(target),
  );
  await applyChanges(
    target,
    spans.map((span, i) => ({ span, text: results[i].text })),
  );
  const [{ note }] = results;
  showNote(spans.length > 1 ? vscode.l10n.t('{0} in the first of {1} selections', note, spans.length) : note);
}

/** Selections of one line each are together one list. */
async function amongSlots(target: Target, tool: LineTool, options: LineToolOptions): Promise<void> {
  const pieces = [
    {
      text: contentsOf(target)
        .map(({ text }) => `${text}\n`)
        .join(''),
    },
  ];
  const work = { tool, pieces, options: { ...options, unit: 'line' as const } };
  const [{ text, note }] = await runTask('lineTool', work, setup(target));
  const lines = text.split('\n').slice(0, -1);
  await applyChanges(
    target,
    fillSlots(
      target,
      lines.map((line) => ({ text: line })),
    ),
  );
  showNote(note);
}

function setup({ lines }: Target): { title: string; long: boolean } {
  return { title: vscode.l10n.t('Rearranging lines'), long: isLong(lines) };
}
