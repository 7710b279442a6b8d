// Nothing here is timed. At these sizes linear work takes about a second, and quadratic work hours.

import assert from 'node:assert/strict';
import { sortText } from '../../../src/core/sort/sort-text';

const LONG = 300_000;
/** More turns of a loop than a regular expression can keep on its stack. */
const ESCAPES = '\\n'.repeat(6_000_000);
const long = (piece) => piece.repeat(LONG);

/** [name, options, language, the earlier record, the later record] */
const CASES = [
  ['a quoted name', { by: 'name' }, '', '"中": 2\n', `"中${long('a中')}": 1\n`],
  ['digit groups', { by: 'number' }, '', '2\n', `1${long(',000')}\n`],
  ['blanks before a number', { by: 'number' }, '', `${long(' ')}1x\n`, '2\n'],
  ['a pre-release', { by: 'version' }, '', `1.0-${long('a.')}a\n`, '1.0\n'],
  ['numbers before a date', { by: 'date' }, '', `${long('1 ')}2026-01-01\n`, '2026-01-02\n'],
  ['colons before an address', { by: 'ip' }, '', `${long('g:')} 9.0.0.1\n`, '10.0.0.1\n'],
  ['escapes in a JSON string', { unit: 'block' }, 'json', '"a": 1,\n', `"b": "${ESCAPES}",\n`],
  ['escapes in a raw string', { unit: 'block' }, 'go', 'a = 1\n', `b = \`${ESCAPES}\`\n`],
  ['escapes in a variable', { unit: 'block' }, 'dotenv', 'A=1\n', `B="${ESCAPES}"\n`],
  ['a list under a long key', { unit: 'block' }, 'yaml', 'a: 1\n', `${long('b')}:\n${long('- x\n')}`],
  ['nested templates', { unit: 'block' }, 'javascript', 'a;\n', `b = ${long('`${')}${long('}`')};\n`],
  ['comment marks', { unit: 'auto' }, '', `a${long(', # ')}\rx\n`, 'b\n'],
  ['line breaks in a cell', { unit: 'csv', header: 0 }, '', 'a,1\n', `b,"${long('""\n')}"\n`],
  ['a stack trace', { unit: 'log' }, '', '2026-01-01 09:00 a\n', `2026-01-01 10:00 b\n${long('at 1\n')}`],
] as const;

describe('outsize records', () => {
  for (const [name, options, language, earlier, later] of CASES) {
    it(`sorts ${name}`, () => {
      const { text } = sortText(later + earlier, { by: 'bytes', ...options }, { language });
      assert.ok(text === earlier + later);
    });
  }

  it('sorts very many paragraphs, each by itself', () => {
    const { text } = sortText('b\na\n\n'.repeat(50_000), { withinParagraphs: true });
    assert.ok(text === 'a\nb\n\n'.repeat(50_000));
  });

  it('sorts very many items', () => {
    const { text } = sortText(`${long('(b), ')}(a)`, { unit: 'item', by: 'bytes' });
    assert.ok(text === `(a)${long(', (b)')}`);
  });
});
