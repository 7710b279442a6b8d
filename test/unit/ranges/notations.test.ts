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
    ['\n', 'No ranges.'],
  ]) {
    it(note, () => assert.equal(describeRanges(run(text, options).summary), note));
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
