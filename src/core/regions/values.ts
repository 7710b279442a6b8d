// The values of a marker's options. A wrong one throws a RiffleError.

import { RiffleError } from '../errors';

/** An entry of a list. In brackets it may be a pair, `'pattern': 'template'`. */
export interface Entry {
  readonly text: string;
  readonly paired?: string;
}

const SINGLE_QUOTED = "'(?:[^']|'')*'";
const DOUBLE_QUOTED = String.raw`"(?:[^"\\]|\\.)*"`;
const PLAIN = String.raw`[^\s'",[\]{}](?:[^,:[\]{}]|:(?!\s))*`;
const SCALAR = `${SINGLE_QUOTED}|${DOUBLE_QUOTED}|${PLAIN}`;
const ENTRY = String.raw`\s*(?:\{\s*)?(${SCALAR})\s*(?::\s*(${SCALAR})\s*)?(?:\}\s*)?(?:,|$)`;

/** A value as it is written: a list in brackets, which may hold blanks, or a word. */
export const VALUE = String.raw`\[(?:${SINGLE_QUOTED}|${DOUBLE_QUOTED}|[^\]'"]|(?<=\w)['"])*\](?!\S)|\S*`;

const SWITCHES = new Map(Object.entries({ yes: true, true: true, no: false, false: false }));

export function wrongValue(reason: string): RiffleError {
  return new RiffleError('option', reason);
}

export function parseSwitch(value: string): boolean {
  const isOn = SWITCHES.get(value);
  if (isOn === undefined) throw wrongValue('It must be yes or no.');
  return isOn;
}

/** `a,b`, or a YAML flow sequence such as `["a, b", 'c']`. */
export function parseEntries(value: string): Entry[] {
  if (!value.startsWith('[')) return value === '' ? [] : value.split(',').map((text) => ({ text }));
  const malformed = wrongValue(`A value that starts with [ must be a list, such as ['a b', '[0-9]+'].`);
  if (!value.endsWith(']')) throw malformed;
  const inner = value.slice(1, -1).trim();
  const entries: Entry[] = [];
  for (const pattern = new RegExp(ENTRY, 'y'); pattern.lastIndex < inner.length;) {
    const [, text, paired] = pattern.exec(inner) ?? [];
    if (text === undefined) throw malformed;
    entries.push({ text: unquote(text), paired: paired && unquote(paired) });
  }
  return entries;
}

export function parseList(value: string): string[] {
  const entries = parseEntries(value);
  if (entries.some(({ paired }) => paired !== undefined))
    throw wrongValue('Put quotes around an entry that holds a colon.');
  return entries.map(({ text }) => text);
}

function unquote(scalar: string): string {
  if (scalar.startsWith("'")) return scalar.slice(1, -1).replaceAll("''", "'");
  if (!scalar.startsWith('"')) return scalar.trim();
  try {
    // YAML's escapes are JSON's, and a few more.
    const escaped = scalar.replace(/\\(?:x(\w\w)|.)/g, (all, hex?: string) => (hex ? `\\u00${hex}` : all));
    return JSON.parse(escaped.replaceAll('\t', '\\t'));
  } catch {
    throw wrongValue('Inside double quotes, write a backslash twice, or use single quotes.');
  }
}
