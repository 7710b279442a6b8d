// Where every entry but the last ends in a comma, that has to hold after the sort too.

import { CodeScanner } from './code-scanner';
import { isBlankLine, type Entry } from './entries';

/** Gives the last entry a comma if it alone has none, and says whether it did. */
export function addLastComma(entries: readonly Entry[], commentMark: string | undefined): boolean {
  const members = entries.filter(hasText);
  const last = members.pop();
  const hasComma = (entry: Entry): boolean => commaPlace(entry, commentMark).hasComma;
  if (!last || members.length === 0 || hasComma(last) || !members.every(hasComma)) return false;
  const { line, at } = commaPlace(last, commentMark);
  last.lines[line] = `${last.lines[line].slice(0, at)},${last.lines[line].slice(at)}`;
  return true;
}

export function removeLastComma(entries: readonly Entry[], commentMark: string | undefined): void {
  const last = entries.findLast(hasText);
  if (!last) return;
  const { line, at } = commaPlace(last, commentMark);
  last.lines[line] = last.lines[line].slice(0, at - 1) + last.lines[line].slice(at);
}

function hasText({ lines }: Entry): boolean {
  return !lines.every(isBlankLine);
}

/** The end of the entry's code. A comma after a comment that runs to the line's end would be lost to the parser. */
function commaPlace(
  { lines }: Entry,
  commentMark: string | undefined,
): { line: number; at: number; hasComma: boolean } {
  const scanner = new CodeScanner(commentMark === '/*' || commentMark === '<!--' ? undefined : commentMark);
  const codes = lines.map((text) => {
    const end = scanner.scan(text);
    // The marks in `https://a.example` and `a#b` open no comment.
    return (/[^\s,]/.test(text[end - 1] ?? '') ? text : text.slice(0, end)).trimEnd();
  });
  const parts = codes.some((code) => code !== '') ? codes : lines.map((text) => text.trimEnd());
  const line = parts.findLastIndex((part) => part !== '');
  return { line, at: parts[line].length, hasComma: parts[line].endsWith(',') };
}
