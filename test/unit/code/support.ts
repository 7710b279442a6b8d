import { readFile } from 'node:fs/promises';
import { withReader } from '../../../src/core/document/code';
import { checkText } from '../../../src/core/sort/check-text';
import { sortText } from '../../../src/core/sort/sort-text';

const fromPackages = (name: string) => readFile(require.resolve(name));

/** A file's text as the editor hands it over. A selection stands between « and », and a cursor at ‸. */
export async function inputOf(name: string, marked: string, options) {
  const whole = marked.replace(/[«»‸]/g, '');
  const [cursor, start, end] = [marked.indexOf('‸'), marked.indexOf('«'), marked.indexOf('»') - 1];
  const scope = cursor < 0 ? 'document' : ({ kind: 'cursor', offset: cursor, level: 0 } as const);
  const text = whole.slice(start, end);
  const part = { text, within: { text: whole, start }, inline: !text.includes('\n') };
  return withReader({ name, cursor, ...(start < 0 ? { text: whole, scope } : part) }, options, fromPackages);
}

/** What the one key does: the whole text afterwards, and the notes. */
export async function press(name: string, marked: string, given = {}) {
  const options = { by: 'auto', unit: 'auto', ...given } as const;
  const input = await inputOf(name, marked, options);
  const { text, summary } = sortText(input.text, options, input);
  const sorted = input.within ? marked.replace(/«[^]*»/, () => text) : text;
  return { text: sorted, notes: summary.notes.join('; ') };
}

export async function disorderIn(name: string, marked: string, given = {}) {
  const options = { by: 'auto', unit: 'auto', ...given } as const;
  const input = await inputOf(name, marked, options);
  return checkText(input.text, options, input).disorder?.fault.reason;
}
