import { countRecords, lineAt, type Document } from '../document/document';
import { syntaxOf } from '../syntax/language';
import { matchBrackets, UNMATCHED } from '../syntax/layout/brackets';
import { mask } from '../syntax/layout/mask';
import { unitOf } from '../units/table';

/** A note, if a text gave no blocks to sort and a bracket without a partner may be why. */
export function strayBracketNotes(document: Document): string[] {
  const { text, context, structure } = document;
  if (!unitOf(structure.shape).followsSyntax || document.isParsed || countRecords(document) > 1) return [];
  let first = Infinity;
  matchBrackets(mask(text, syntaxOf(context)), 0, text.length, (open, close) => {
    if (open === UNMATCHED || close === UNMATCHED) first = Math.min(first, Math.max(open, close));
  });
  if (first === Infinity) return [];
  return [`the "${text[first]}" on line ${lineAt(document, first)} has no partner`];
}
