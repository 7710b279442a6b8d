import assert from 'node:assert/strict';
import fc from 'fast-check';
import { applyLineTool } from '../../../src/core/sort/line-tools';
import { sortByKeys, sortText } from '../../../src/core/sort/sort-text';
import { check, lines, oneStep, soup } from './support';

describe('lines, paragraphs and logs', () => {
  for (const [name, text, options, expected] of [
    ['endings travel with their line', 'c\r\nb\na\r\n', {}, 'a\r\nb\nc\r\n'],
    ['a last line takes the ending before it', 'c\nb\r\na', {}, 'a\r\nb\r\nc'],
    ['a last line keeps a CR of its own', 'b\na\r', {}, 'a\r\r\nb'],
    ['CR alone ends lines where there is no LF', 'b\ra', {}, 'a\rb'],
    ['a byte-order mark stays first', '\ufeffb\na\n', {}, '\ufeffa\nb\n'],
    ['a header stays on top', 'z\ny\nb\na\n', { header: 2 }, 'z\ny\na\nb\n'],
    ['a header may be all there is', 'b\na', { header: 5 }, 'b\na'],
    ['blank lines stay between paragraphs', '\nz\ny\n \n\na', { unit: 'paragraph' }, '\na\n \n\nz\ny'],
    [
      'a dropped paragraph takes its gap along',
      'b\nx\n\nb\ny\n\nb\nx\n',
      { unit: 'paragraph', unique: true },
      'b\nx\n\nb\ny\n',
    ],
    [
      'each paragraph is sorted by itself',
      'h\nz\ny\n\r\nb\na\n',
      { withinParagraphs: true, header: 1 },
      'h\ny\nz\n\r\na\nb\n',
    ],
    [
      'a blank line in a cell ends no paragraph',
      'z\n"y\n\n"\n\nb\na\n',
      { unit: 'csv', header: 0, withinParagraphs: true },
      '"y\n\n"\nz\n\na\nb\n',
    ],
    [
      'a banner stays above a log',
      'up\n10:00:02 b\né\n10:00:01 a\n',
      { unit: 'log', by: 'date' },
      'up\n10:00:01 a\n10:00:02 b\né\n',
    ],
  ] as const) {
    it(name, () => assert.equal(sortText(text, options).text, expected));
  }

  it('refuses a log without stamps', () => {
    assert.throws(() => sortText('b\na\n', { unit: 'log' }), /No line has a time stamp/);
  });

  for (const format of [
    '[2026-03-0# 10:00:00] x',
    'INFO 2026-03-0# 10:00:00 x',
    '[WARN] [0#/Mar/2026 10:00] x',
    '<34>1 2026-03-0#T10:00:00Z h',
    '[Sun Mar 0# 10:00:00.5 2026] x',
    '{"msg":"x","time":"2026-03-0#T10:00:00Z"}',
    'level=info ts=2026-03-0#T10:00:00Z x',
    'web_1  | 2026-03-0#T10:00:00Z x',
    '[main] INFO 2026-03-0# 10:00:00 x',
    'logs/app.log:2026-03-0# 10:00:00 x',
    'E030# 10:00:00.000000 x',
  ]) {
    it(`starts an entry at ${format}`, () => {
      const entry = (day) =>
        `${format.replace('#', day)}\nCaused by: expired 2020-01-01 10:00:00\n  2020-01-01 10:00:00\n`;
      assert.equal(oneStep(entry(2) + entry(1)).text, entry(1) + entry(2));
    });
  }

  it('names the real line of a record', () =>
    assert.throws(
      () =>
        sortText(
          'h\n\n01/01/2026\nx\n\n03/04/2026\n',
          { unit: 'paragraph', by: 'date', header: 1 },
          { firstLine: 10 },
        ),
      { message: /^line 15:/ },
    ));

  it('sorts by keys picked by hand', () => {
    assert.deepEqual([...sortByKeys(['10', '9', 'x\ny'], { by: 'auto' }).order], [1, 0, 2]);
    assert.throws(() => sortByKeys(['03/04/2026'], { by: 'date' }, [7]), { message: /^line 7:/ });
  });

  it('loses nothing when it detects the unit of any garbage', () =>
    check(
      fc.property(soup([...'ab1,;|\t# {}', '\n', '\n', '10:00:00 ']), (body) => {
        assert.deepEqual(
          [...oneStep(`${body}\n`, {}, { decimal: '.' }).text].sort(),
          [...`${body}\n`].sort(),
        );
      }),
      2000,
    ));
});

describe('line tools', () => {
  for (const [tool, expected] of [
    ['reverse', 'c\nB\na\nc\nb\r\nc'],
    ['removeDuplicates', 'c\nb\r\na'],
    ['keepDuplicates', 'c\nb'],
    ['keepUnique', 'a'],
    ['countDuplicates', '3\tc\n2\tb\r\n1\ta'],
  ] as const) {
    it(tool, () =>
      assert.equal(applyLineTool(tool, 'c\nb\r\nc\na\nB\nc', { ignoreCase: true }).text, expected),
    );
  }

  it('respect a header and a unit', () => {
    assert.equal(applyLineTool('reverse', 'k,n\na,1\nb,2\n', {}, { name: 'a.csv' }).text, 'k,n\nb,2\na,1\n');
    assert.equal(applyLineTool('reverse', '"a",\n"b"\n', { unit: 'block' }).text, '"b",\n"a"\n');
  });

  it('shuffle gives each order about equally often, and the same one for a seed', () => {
    const shuffled = (seed) => applyLineTool('shuffle', lines(['a', 'b', 'c']), { seed }).text;
    const counts = {};
    for (let seed = 0; seed < 6000; seed++) counts[shuffled(seed)] = (counts[shuffled(seed)] ?? 0) + 1;
    assert.equal(Object.keys(counts).length, 6);
    for (const count of Object.values(counts)) assert.ok(Math.abs(count - 1000) < 100, String(count));
  });
});
