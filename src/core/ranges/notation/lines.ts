/** Also a spreadsheet's empty row, which is nothing but delimiters. */
const BLANK = /^[\s,;]*$/;
const COMMENT = /^\s*(?:#|\/\/|;\s)/;
/** What a BED file tells a genome browser. A row whose label is "track" is still a row. */
const BED_SETTING =
  /^(?:track[ \t]+\w+=|browser[ \t]+[a-z]+\b(?![ \t]+\d+[ \t]+\d)|(?:track|browser)(?:[ \t]\D*)?$)/;

/** What spreadsheets write in English for a formula that failed, and the commonest forms of #N/A elsewhere. */
const ERROR_NAME = String.raw`N/[ABDV]|NV|NAME\?|(?:REF|VALUE|DIV/0|NUM|NULL|SPILL|CALC|ERROR)!`;
/** In any language, or from a column that is too narrow. Only a next cell tells these from a comment. */
const ERROR_SHAPE = String.raw`[¡¿]?\p{Lu}[\p{Lu}/0]*[!?]|Н/Д|#{3,}`;
const FAILED_CELL = new RegExp(
  String.raw`^\s*"?(#(?:(?:${ERROR_NAME})(?="?(?:\s*$| *[,;|\t]| +[-#\d]))|(?:${ERROR_SHAPE})(?="?[,;|\t])))`,
  'u',
);

/** The spreadsheet's error, such as `#REF!`, that is the first cell of a text. It only looks like a comment. */
export function failedCell(text: string): string | undefined {
  return FAILED_CELL.exec(text)?.[1];
}

/** Whether a line that starts with this byte may be `track` or `browser`. */
export function mayBeSetting(byte: number): boolean {
  return byte === 0x74 || byte === 0x62;
}

/** Why a line is passed over, if it is. */
export function passedOver(line: string): 'blank' | 'comment' | undefined {
  if (BLANK.test(line)) return 'blank';
  return (COMMENT.test(line) && !failedCell(line)) || BED_SETTING.test(line) ? 'comment' : undefined;
}

export function countComments(lines: readonly string[]): number {
  return lines.filter((line) => passedOver(line) === 'comment').length;
}

/** A line such as `"allow": [` or `ports:`, under which the entries of a list follow. */
export function isOpener(line: string): boolean {
  return /[[{(:]$|^---$/.test(splitComment(line)[0].trimEnd());
}

/** A line that only closes the brackets around a list. */
export function isCloser(line: string): boolean {
  return /^\s*[\]})]+[,;]?\s*$/.test(splitComment(line)[0]);
}

/** Cuts text before the blanks that lead to its trailing comment. */
export function splitComment(text: string): [code: string, comment: string] {
  const mark = text.search(/(?<!\S)(?:#|\/\/)/);
  const code = mark < 0 ? text : text.slice(0, mark).trimEnd();
  return [code, text.slice(code.length)];
}

export function unquoted(cell: string): string {
  return /^(?:"[^"]*")+$/.test(cell) ? cell.slice(1, -1).replaceAll('""', '"') : cell;
}

/** Splits at a delimiter that lies outside quotes and brackets. A blank stands for any run of blanks. */
export function splitCells(text: string, delimiter: string, mindsBrackets = true): string[] {
  const cells: string[] = [];
  let from = 0;
  let depth = 0;
  let quoted = false;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') quoted = !quoted;
    else if (quoted) continue;
    else if (mindsBrackets && '[({'.includes(character)) depth++;
    else if (mindsBrackets && '])}'.includes(character)) depth--;
    else if (depth === 0 && (character === delimiter || (delimiter === ' ' && character === '\t'))) {
      cells.push(text.slice(from, at));
      from = at + 1;
    }
  }
  cells.push(text.slice(from));
  return delimiter === ' ' ? cells.filter(Boolean) : cells;
}
