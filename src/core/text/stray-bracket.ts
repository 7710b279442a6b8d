import { syntaxOf } from '../detect/language';
import { matchBrackets, UNMATCHED } from '../records/brackets';
import { mask } from '../records/mask';
import { countRecords, lineAt, type Document } from './document';

/** A note, if a text gave no blocks to sort and a bracket without a partner may be why. */
export function strayBracketNotes(document: Document): string[] {
  const { text, context, structure } = document;
  if (structure.shape.unit !== 'block' || countRecords(document) > 1) return [];
  let first = Infinity;
  matchBrackets(mask(text, syntaxOf(context)), 0, text.length, (open, close) => {
    if (open === UNMATCHED || close === UNMATCHED) first = Math.min(first, Math.max(open, close));
  });
  if (first === Infinity) return [];
  return [`the "${text[first]}" on line ${lineAt(document, first)} has no partner`];
}
