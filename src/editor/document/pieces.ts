import * as vscode from 'vscode';
import type { InputText } from '../../core/document/inputs';
import type { Unit } from '../../core/options/options';
import { grammarOf } from '../../core/syntax/grammars';
import { syntaxOf } from '../../core/syntax/language';
import { unitOf } from '../../core/units/table';
import { originOf, type Span, type Target } from './target';

/** A table's header and delimiter show within so many characters of the document's start. */
const HEAD_CHARACTERS = 64 * 1024;
/** A worker gets a copy of the document with each selection. Past this in all, each is parsed by itself. */
const MAX_SHARED_CHARACTERS = 200_000_000;

/** The spans that are each handled by themselves. Only items are taken from part of a line. */
export function spansOf({ kind, lines, parts }: Target, unit: Unit | undefined): readonly Span[] {
  const takesParts = unit === 'auto' || (unit !== undefined && unitOf({ unit }).isInline);
  return kind === 'inline' && takesParts ? parts : lines;
}

/** Spans as plain data for the engine, each with what its surroundings tell about it. */
export function piecesOf(target: Target, spans: readonly Span[], byCursor = false): InputText[] {
  const { document, parts } = target;
  const origin = originOf(document);
  const headEnd = document.positionAt(HEAD_CHARACTERS).line;
  const isSelection = target.kind !== 'document' && !isAll(target, spans);
  const whole =
    isSelection && (grammarOf(origin) || syntaxOf(origin).isProgram) ? document.getText() : undefined;
  const isShared = whole !== undefined && whole.length * spans.length <= MAX_SHARED_CHARACTERS;
  return spans.map((span) => ({
    ...origin,
    text: span.text,
    firstLine: span.firstLine,
    inline: spans === parts,
    above: document.getText(new vscode.Range(0, 0, Math.min(span.range.start.line, headEnd), 0)),
    within: isShared ? { text: whole, start: document.offsetAt(span.range.start) } : undefined,
    scope: isSelection ? undefined : 'document',
    cursor: byCursor ? cursorIn(target, span) : undefined,
  }));
}

/** Check and find look at the whole document, and not at a selection, when that lies inside one line. */
function isAll({ kind, lines, parts }: Target, spans: readonly Span[]): boolean {
  return kind !== 'lines' && spans !== lines && spans !== parts;
}

/** The ends of a selection of whole rows point at no column, so it stands for the first. */
function cursorIn({ document, selections }: Target, { range }: Span): number {
  const isInsideLine = ({ line, character }: vscode.Position): boolean =>
    character > 0 && character < document.lineAt(line).text.length;
  const cursor = selections
    .flatMap(({ isEmpty, active, anchor }) => (isEmpty ? [active] : [active, anchor].filter(isInsideLine)))
    .find((position) => range.contains(position));
  return cursor ? document.offsetAt(cursor) - document.offsetAt(range.start) : 0;
}

/** The range in the document of a stretch of a span's text. */
export function rangeIn(
  document: vscode.TextDocument,
  { range }: Span,
  { start, end }: { start: number; end: number },
): vscode.Range {
  const base = document.offsetAt(range.start);
  return new vscode.Range(document.positionAt(base + start), document.positionAt(base + end));
}
