import { plainName } from '../context';
import { detectUnit, statedUnit } from '../detect/unit';
import { syntaxOf } from '../syntax/language';
import { listsAround as listsByLayout } from '../syntax/layout/blocks';
import type { EnclosingList } from '../syntax/scope';
import { unitOf } from '../units/table';
import { normalizeText } from './normalize';
import type { TextContext } from './text-context';

/** Enough characters to tell a table or a log, which have no lists. */
const SAMPLE = 64 * 1024;

/** A list that the cursor can sort, and the `level` that asks for it. */
export interface CursorList extends EnclosingList {
  readonly level: number;
}

/** The lists around the context's cursor that have two members or more, innermost first. */
export function listsAround(original: string, context: TextContext): CursorList[] {
  const { text, shift } = normalizeText(original);
  const unit = statedUnit({ unit: 'auto' }, context) ?? detectUnit(text.slice(0, SAMPLE), {}, context);
  if (!unitOf({ unit }).followsSyntax) return [];
  const cursor = Math.max(0, (context.cursor ?? 0) - shift);
  const lists =
    context.reader?.listsAround(text, plainName(context), cursor) ??
    listsByLayout(text, syntaxOf(context), cursor);
  const inOriginal = (offset: number): number => Math.min(offset + shift, original.length);
  return lists
    .map((list, level) => ({ ...list, level, start: inOriginal(list.start), end: inOriginal(list.end) }))
    .filter(({ members }) => members > 1);
}
