// GNU sort's keys, FIELD[.CHAR][MODIFIERS][,FIELD[.CHAR][MODIFIERS]], as values of Riffle's --key.
import { RiffleError } from '../../core/errors';
import { quote } from '../../core/format';
import type { OrderName } from '../../core/orders/table';
import { ORDERS } from './spellings';

const NOTATION = /^(\d+)(?:\.(\d+))?([bdfghiMnRrV]*)(?:,(\d+)(?:\.(\d+))?([bdfghiMnRrV]*))?$/;
const WORD = '[ \\t]*[^ \\t]+(?![^ \\t])';
/** More fields than this in one key are a slip. */
const MAX_FIELDS = 1000;

export interface GnuKey {
  readonly text: string;
  /** All count from 1. Without `lastField` the key runs to the line's end, and without `lastChar` to that field's. */
  readonly field: number;
  readonly char: number;
  readonly lastField?: number;
  readonly lastChar?: number;
  readonly modifiers: string;
  readonly by?: OrderName;
}

export interface KeyContext {
  readonly delimiter?: string;
  readonly isTable: boolean;
  /** The global flags hold `-b`, or an order as GNU sort spells it. */
  readonly skipsBlanks: boolean;
  readonly hasGnuOrder: boolean;
}

/** Undefined for any other notation. A bare number is Riffle's own, and means that field alone. */
export function parseGnuKey(text: string): GnuKey | undefined {
  const match = /^\d+$/.test(text) ? null : NOTATION.exec(text);
  if (!match) return undefined;
  const [, field, char = '1', before, lastField, lastChar, after = ''] = match;
  const modifiers = before + after;
  const orders = new Set([...modifiers].flatMap((letter) => ORDERS[letter] ?? []));
  return {
    text,
    field: Number(field),
    char: Number(char),
    lastField: lastField === undefined ? undefined : Number(lastField),
    lastChar: Number(lastChar) || undefined,
    modifiers,
    by: orders.size === 1 ? [...orders][0] : undefined,
  };
}

/** A key over several fields becomes a chain. */
export function riffleKeys(key: GnuKey, context: KeyContext): string[] {
  const { modifiers, by } = key;
  if (/[diR]/.test(modifiers) || (!by && /[ghMnV]/.test(modifiers))) throw unsupported(key);
  // In GNU sort, a key that has a modifier takes nothing from the global flags.
  const order = by ?? (context.hasGnuOrder ? 'text' : undefined);
  const suffix = modifiers ? [order ?? [], modifiers.includes('r') ? 'desc' : 'asc'].flat() : [];
  return selectorsOf(key, context).map((selector) => [selector, ...suffix].join(':'));
}

function selectorsOf(key: GnuKey, context: KeyContext): string[] {
  const { field, char, lastField, lastChar, by } = key;
  const fields = (lastField ?? field) - field + 1;
  if (field < 1 || char < 1 || fields < 1 || fields > MAX_FIELDS) throw unsupported(key);
  const skipsBlanks = key.modifiers ? key.modifiers.includes('b') : context.skipsBlanks;
  if (char === 1 && !lastChar) {
    // These orders read one value, which lies in the first field.
    if (by && by !== 'version') return [String(field)];
    const needsTrimming = skipsBlanks && context.delimiter !== undefined;
    if (context.isTable || (lastField && !needsTrimming))
      return Array.from({ length: fields }, (_, i) => String(field + i));
  }
  const lacksDelimiter = context.isTable && context.delimiter === undefined;
  if (fields > 1 || (lastChar ?? char) < char || lacksDelimiter) throw unsupported(key);
  if (field === 1 && !skipsBlanks && (lastChar || !lastField))
    return [lastChar ? `@${char}-${lastChar}` : `@${char}`];
  return [`/${patternOf(key, context.delimiter, skipsBlanks)}/`];
}

/** For a key that starts or ends inside a field, or runs to the end of the line. */
function patternOf(
  { field, char, lastField, lastChar }: GnuKey,
  delimiter: string | undefined,
  skipsBlanks: boolean,
): string {
  const mark = delimiter && `\\u{${delimiter.codePointAt(0)?.toString(16)}}`;
  const [earlier, inField] = mark ? [`[^${mark}]*${mark}`, `[^${mark}]`] : [WORD, '.'];
  const blanks = skipsBlanks || (char === 1 && !lastChar && !mark) ? '[ \\t]*' : '';
  const start = `^(?:${earlier}){${field - 1}}${blanks}`;
  if (lastChar) return `${start}.{0,${char - 1}}(.{0,${lastChar - char + 1}})`;
  if (lastField) return `${start}${inField}{0,${char - 1}}(${mark ? `${inField}*` : WORD})`;
  return `${start}.{0,${char - 1}}(.*)`;
}

function unsupported({ text, field }: GnuKey): RiffleError {
  const advice = `Write a field as -k ${field || 1}:number:desc, characters as -k @3-8, or any other part as -k '/regex/'.`;
  return new RiffleError('option', `GNU sort's key ${quote(text)} is not supported. ${advice}`);
}
