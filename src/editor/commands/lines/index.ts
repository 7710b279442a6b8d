import * as vscode from 'vscode';
import { LINE_TOOL_RULES, type LineTool, type LineToolOptions } from '../../../core/sort/line-tools';
import { applyChanges } from '../../document/edit';
import { piecesOf, spansOf } from '../../document/pieces';
import { contentsOf, fillSlots, hasSlots } from '../../document/slots';
import { activeTarget, type Target } from '../../document/target';
import { registerCommand } from '../../workbench/command';
import { showNote } from '../../workbench/messages';
import { sortSettings } from '../../workbench/settings';
import { isLong, runTask } from '../../worker/run-task';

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
  const work = { inputs: piecesOf(target, spans), options: { ...options, tool } };
  const results = await runTask('lineTool', work, setup(target));
  const changes = spans.map((span, i) => ({ span, text: results[i].text }));
  await applyChanges(target, changes);
  const [{ note }] = results;
  showNote(spans.length > 1 ? vscode.l10n.t('{0} in the first of {1} selections', note, spans.length) : note);
}

/** Selections of one line each are together one list. */
async function amongSlots(target: Target, tool: LineTool, options: LineToolOptions): Promise<void> {
  const list = contentsOf(target).map(({ text }) => `${text}\n`);
  const work = { inputs: [{ text: list.join('') }], options: { ...options, tool, unit: 'line' as const } };
  const [{ text, note }] = await runTask('lineTool', work, setup(target));
  const fillings = text.split('\n').map((line) => ({ text: line }));
  await applyChanges(target, fillSlots(target, fillings.slice(0, -1)));
  showNote(note);
}

function setup({ lines }: Target): { title: string; long: boolean } {
  return { title: vscode.l10n.t('Rearranging lines'), long: isLong(lines) };
}
