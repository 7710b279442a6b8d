import * as vscode from 'vscode';
import { withoutEnding } from '../../core/document/normalize';
import { RiffleError } from '../../core/errors';
import type { Change } from './edit';
import { spanOf, type Span, type Target } from './target';

/** What goes into the place of a selection. */
export type Filling = Omit<Change, 'span'>;

/** Whether the selections are places that their contents move between, and not each a text to sort. */
export function hasSlots({ kind }: Target): boolean {
  return kind === 'column' || kind === 'fragments';
}

/** What stands in each slot: the fragment, or the whole line with its key selected. */
export function contentsOf({ kind, lines, parts }: Target): Filling[] {
  if (kind === 'fragments') return parts.map(({ text }) => ({ text }));
  return parts.map(({ range }, i) => ({
    text: withoutEnding(lines[i].text),
    select: [range.start.character, range.end.character],
  }));
}

export function fillSlots(target: Target, fillings: readonly Filling[]): Change[] {
  if (target.kind !== 'fragments') return fillLines(target, fillings);
  if (fillings.length === target.parts.length)
    return target.parts.map((span, i) => ({ ...fillings[i], span }));
  throw new RiffleError(
    'input',
    vscode.l10n.t(
      'Selected fragments can change places, but none can be removed. Select the list as a whole.',
    ),
  );
}

/** Fills the target's spans of lines in turn, and removes the lines of those that are left over. */
export function fillLines({ document, lines }: Target, fillings: readonly Filling[]): Change[] {
  const filled = fillings.map((filling, i) => ({ ...filling, span: withoutLastBreak(document, lines[i]) }));
  const removed = removals(document, lines.slice(fillings.length));
  return [
    ...filled,
    ...removed.map((range): Change => ({ span: spanOf(document, range), text: '', select: false })),
  ];
}

function withoutLastBreak(document: vscode.TextDocument, span: Span): Span {
  if (!span.text.endsWith('\n')) return span;
  const range = span.range.with({ end: document.lineAt(span.range.end.line - 1).range.end });
  return { ...span, range, text: withoutEnding(span.text) };
}

function removals(document: vscode.TextDocument, spans: readonly Span[]): vscode.Range[] {
  const ranges: vscode.Range[] = [];
  for (const { range } of spans) {
    const touches = ranges.at(-1)?.end.isEqual(range.start);
    if (touches) ranges[ranges.length - 1] = range.with({ start: ranges[ranges.length - 1].start });
    else ranges.push(range);
  }
  // A document's last line has no line break of its own to go with it, so the one before it goes.
  const last = ranges.at(-1);
  if (last && last.start.line > 0 && !spans[spans.length - 1].text.endsWith('\n')) {
    ranges[ranges.length - 1] = last.with({ start: document.lineAt(last.start.line - 1).range.end });
  }
  return ranges;
}
