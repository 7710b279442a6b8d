import type { Syntax } from './syntax';

/** Stands for each character of a comment. */
export const COMMENT = '\x01';

const patterns = new WeakMap<Syntax, RegExp>();

/**
 * The text with each character of a string turned into `"` and of a comment into COMMENT, so that only bare
 * code is left and every offset holds. Line breaks inside them are masked too, which joins their lines.
 */
export function mask(text: string, syntax: Syntax): string {
  const pattern = patternOf(syntax);
  let masked = '';
  for (let match; (match = pattern.exec(text));) {
    if (syntax.templates && match[0] === '`') pattern.lastIndex = templateEnd(text, match.index);
    const fill = match[1] === undefined ? '"' : COMMENT;
    masked += text.slice(masked.length, match.index) + fill.repeat(pattern.lastIndex - match.index);
  }
  return masked + text.slice(masked.length);
}

function patternOf(syntax: Syntax): RegExp {
  const { comments, strings, templates } = syntax;
  const source = (): string => [`(${comments.join('|')})`, ...strings, ...(templates ? ['`'] : [])].join('|');
  const pattern = patterns.get(syntax) ?? new RegExp(source(), 'g');
  patterns.set(syntax, pattern);
  return pattern;
}

/** Templates nest, so a pattern cannot find their end. */
function templateEnd(text: string, start: number): number {
  const open = ['`'];
  let at = start + 1;
  for (; at < text.length && open.length > 0; at++) {
    const character = text[at];
    const inside = open[open.length - 1];
    if (character === '\\') at++;
    else if (character === inside || (character === '\n' && `'"`.includes(inside))) open.pop();
    else if (inside === '`' && character === '{' && text[at - 1] === '$' && text[at - 2] !== '\\')
      open.push('}');
    else if (inside === '}' && character === '{') open.push('}');
    else if (inside === '}' && '`\'"'.includes(character) && text[at - 1] !== '/') open.push(character);
  }
  return Math.min(at, text.length);
}

/** The masked text with a pair of parentheses for each body between words, such as `function` and `end`. */
export function withBodiesBracketed(masked: string, { bodyWords }: Syntax): string {
  if (!bodyWords) return masked;
  return masked.replace(bodyWords, (word, opens?: string) =>
    opens ? `(${word.slice(1)}` : `${word.slice(0, -1)})`,
  );
}

/** The span that is left of `masked[start, end)` without the blanks and comments at its ends. */
export function codeSpan(masked: string, start: number, end: number): [start: number, end: number] {
  while (start < end && masked[start] <= ' ') start++;
  while (end > start && masked[end - 1] <= ' ') end--;
  return [start, end];
}
