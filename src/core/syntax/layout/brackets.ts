import { RiffleError } from '../../errors';
import { formatCount } from '../../format';
import { linesBefore } from '../../lines';

/** Far deeper than any parser of JSON or code will go. */
export const MAX_NESTING = 10_000;
const OPENERS = '([{';
const CLOSERS = ')]}';
export const UNMATCHED = -1;

/**
 * Reports each pair of brackets in `masked[start, end)` as it closes, and each bracket that has no partner
 * with UNMATCHED in the partner's place.
 */
export function matchBrackets(
  masked: string,
  start: number,
  end: number,
  report: (open: number, close: number) => void,
): void {
  const open: number[] = [];
  const openOfKind = [0, 0, 0];
  for (let at = start; at < end; at++) {
    const character = masked[at];
    if (character === '(' || character === '[' || character === '{') {
      open.push(at);
      openOfKind[OPENERS.indexOf(character)]++;
    } else if (character === ')' || character === ']' || character === '}') {
      const kind = CLOSERS.indexOf(character);
      if (openOfKind[kind] === 0) report(UNMATCHED, at);
      for (let matched = openOfKind[kind] === 0; !matched;) {
        const opener = open.pop() as number;
        openOfKind[OPENERS.indexOf(masked[opener])]--;
        matched = masked[opener] === OPENERS[kind];
        report(opener, matched ? at : UNMATCHED);
      }
    }
  }
  for (const opener of open) report(opener, UNMATCHED);
}

export function checkNesting(text: string, masked: string): void {
  let depth = 0;
  for (const { 0: bracket, index } of masked.matchAll(/[()[\]{}]/g)) {
    depth = OPENERS.includes(bracket) ? depth + 1 : Math.max(0, depth - 1);
    if (depth > MAX_NESTING) throw tooDeep(linesBefore(text, index) + 1);
  }
}

function tooDeep(line: number): RiffleError {
  return new RiffleError('limit', `Brackets are nested more than ${formatCount(MAX_NESTING)} deep.`, {
    place: { line },
    remedy: { option: 'unit', advice: 'Set %s to line to sort this text by its lines.' },
  });
}
