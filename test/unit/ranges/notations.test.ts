import assert from 'node:assert/strict';
import { describeRanges } from '../../../src/core/ranges/summary';
import { rangeText } from '../../../src/core/ranges/text/range-text';
import { NOTATIONS, REFUSALS } from './samples';

const run = (texts, options = {}, settings = {}) =>
  rangeText(
    [texts].flat().map((text) => ({ text })),
    options,
    settings,
  );

describe('ranges as people write them', () => {
  for (const [name, texts, result, options] of NOTATIONS) {
    it(name, () => {
      assert.equal(run(texts, options).text, result);
      const crlf = (text) => text.replaceAll('\n', '\r\n');
      if ([texts].flat()[0].includes('\n'))
        assert.equal(run([texts].flat().map(crlf), options).text, crlf(result));
    });
  }
});

describe('what is no list of ranges', () => {
  for (const [name, texts, message, options] of REFUSALS) {
    it(`refuses ${name}`, () => assert.throws(() => run(texts, options), { name: 'RiffleError', message }));
  }
});

describe('very long lines', () => {
  it('are refused without a hang', () => {
    for (const top of ['', 'a,1,5\n', 'chr1\t1\t5\n', '0041..005A ; Lu\n', 'Mon 9:00-10:00\n']) {
      for (const filler of [' ', '\t', ',', '""', 'a ', '-', ':']) {
        assert.throws(() => run(`${top}[1,${filler.repeat(100_000)}]x\n`), { code: 'input' });
      }
    }
  });
});

describe('the note on ranges', () => {
  for (const [text, note, options] of [
    ['1-5\n4-9\n', '2 ranges → 1 (integers, ends included)'],
    ['10.0.0.0/25\n10.0.0.128/25\n', '2 ranges → 1 (IPv4)'],
    ['10.0.0.5/24\n', '1 range → 1 (IPv4). Took 1 address with host bits set as the whole network.'],
    ['a\t1\t5\tgene\n', '1 range → 1 (BED, ends excluded). Dropped the extra columns of 1 line.'],
    ['# a\n1-5 # b\n', '1 range → 1 (integers, ends included). Dropped 2 comments.'],
    ['[1,5)\n[5,5)\n', '2 ranges → 1 (integers, ends as bracketed). Passed over 1 empty range.'],
    ['9:00-9:30\n9:45-10:00\n', '2 ranges → 1 (times, ends excluded, gaps up to 15 minutes)', { gap: 15 }],
    [
      'to,x,from\n9,a,4\n',
      '1 range → 1 (integers from "from" to "to", ends included, per "x", 1 header line)',
      { group: 'x' },
    ],
    [
      'a\t2\t.\tA\tC\n',
      '1 range → 1 (VCF, counted from 1). The result is BED, which counts from 0 and excludes the end.',
      { kind: 'vcf' },
    ],
    ['\n', 'No ranges.'],
  ]) {
    it(note, () => assert.equal(describeRanges(run(text, options).summary), note));
  }
});

describe('text that a person’s merge keeps', () => {
  for (const [text, result] of [
    [
      '10:00-11:00 review\n09:00-10:30 standup # daily\n12:00-13:00\n',
      '09:00-11:00 standup,review # daily\n12:00-13:00\n',
    ],
    ['- 4-9: b\n- 1-5\n', '- 1-9: b\n'],
    ['c\t4\t9\tb\t2\nc\t1\t5\ta\t1\n', 'c\t1\t9\ta,b\t1,2\n'],
    ['room,from,to,who\nA,4,9,Bo\nA,1,5,Al\n', 'room,from,to,who\nA,1,9,"Al,Bo"\n'],
    ['A,4,9,Bo\nA,1,5,Al\n', 'A,1,9,"Al,Bo"\n'],
  ]) {
    it(JSON.stringify(result), () =>
      assert.equal(run(text, {}, { keepComments: true, keepText: true }).text, result),
    );
  }
});

describe('comments that are kept', () => {
  for (const [name, text, result, options] of [
    ['a title stays on top', '# ports\n9\n1-3\n', '# ports\n1-3\n9\n'],
    ['one above a range goes with it', '# high\n9\n# low\n1-3\n', '# low\n1-3\n# high\n9\n'],
    ['those beside joined ranges are joined', '4-9 # b\n1-5 # a\n', '1-9 # a # b\n'],
    ['one at the bottom stays there', '9\n1\n\n# end\n', '1\n9\n\n# end\n'],
    ['sort moves them with their lines', '9 # b\n# a\n1\n', '# a\n1\n9 # b\n', { op: 'sort' }],
    ['one outlives its range', ['1-2 # a\n5-6\n', '1-2\n'], '# a\n5-6\n', { op: 'subtract' }],
  ]) {
    it(name, () => assert.equal(run(text, options, { keepComments: true }).text, result));
  }
});
