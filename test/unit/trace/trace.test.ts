import assert from 'node:assert/strict';
import fc from 'fast-check';
import { ALGORITHM_NAMES } from '../../../src/core/algorithms/table';
import { sortText } from '../../../src/core/sort/sort-text';
import { makeTrace } from '../../../src/core/trace/make-trace';
import { replay, rowOf } from '../../../src/core/trace/replay';
import { traceText } from '../../../src/core/trace/trace-text';
import { BY_CHANCE, count, SEEDED } from '../algorithms/inputs';

const framesOf = ({ cards, tracks }, track = 0) => replay(cards.length, tracks[track].steps);
const lines = (words) => words.replaceAll(' ', '\n');
const rows = (words, options) =>
  traceText(lines(words), { by: 'number', ...options })
    .split('\n')
    .filter((line) => /^[^#]/.test(line));

describe('a trace', () => {
  for (const algorithm of ALGORITHM_NAMES) {
    it(`of ${algorithm} replays to its real result, and never has two records in one spot`, () => {
      const byChance = BY_CHANCE.includes(algorithm);
      const value = fc.oneof({ arbitrary: fc.integer({ min: -9, max: 9 }), weight: 9 }, fc.constant('none'));
      const values = fc.array(value, { minLength: 1, maxLength: byChance ? 5 : 40, size: 'max' });
      const replays = fc.property(
        values,
        fc.boolean(),
        fc.constantFrom('asc', 'desc'),
        (keys, bare, order) => {
          // Each record ends in letters that tell it from its ties.
          const records = keys.map((key, i) => `${key} ${'x'.repeat(i + 1)}`);
          const options = {
            by: 'number',
            algorithm,
            order,
            stable: byChance || algorithm === 'auto' || !bare,
          };
          const frames = framesOf(makeTrace(records.join('\n'), options));
          for (const { spots } of frames) {
            assert.equal(new Set(spots.map(({ at, aside }) => (aside ? ~at : at))).size, records.length);
          }
          const replayed = rowOf(frames.at(-1)).map((card) => records[card]);
          assert.equal(replayed.join('\n'), sortText(records.join('\n'), options).text);
        },
      );
      fc.assert(replays, { ...SEEDED, numRuns: 30 });
    });
  }

  it('marks equal keys with their input order, and says when that is lost', () => {
    const last = (stable) =>
      framesOf(makeTrace(lines('2 2 1'), { by: 'number', algorithm: 'selection', stable })).at(-1).step
        .sentence;
    assert.match(last(true), /kept their input order/);
    assert.match(last(false), /2₂ now stands before 2₁/);
  });

  it('takes the first records of a long text, and says so', () => {
    const text = count(100).join('\n');
    assert.deepEqual(makeTrace(text, {}).notes, ['Only the first 40 lines are traced.']);
    assert.deepEqual(makeTrace(text, { algorithm: 'bogo' }).notes, ['Only the first 5 lines are traced.']);
  });

  it('labels the rows of a table with their key, and leaves out the header', () => {
    const { cards } = makeTrace('name,age\nAda,36\nAlan,41\n', { unit: 'csv', keys: [{ field: 'age' }] });
    assert.deepEqual(
      cards.map(({ label }) => label),
      ['36', '41'],
    );
  });

  it('names the buckets of counting and radix sort', () => {
    const buckets = (words, options) =>
      framesOf(makeTrace(lines(words), options))[1].scene.buckets.map(({ label }) => label);
    assert.deepEqual(buckets('3 x -1 3', { algorithm: 'counting', by: 'number', order: 'desc' }), [
      '3',
      '-1',
      'none',
    ]);
    assert.deepEqual(buckets('pear fig plum', { algorithm: 'radix', by: 'bytes' }), ['f', 'p']);
  });

  it('refuses an empty text, and an algorithm that does not fit', () => {
    assert.throws(() => makeTrace('', {}), /no records/);
    assert.throws(() => makeTrace('b\na', { algorithm: 'radix' }), /needs byte keys/);
  });

  it('of both searches ends at the first match, or says where the key would be', () => {
    const finds = fc.property(fc.array(fc.nat(30), { minLength: 1 }), fc.nat(31), (values, key) => {
      const at = values.toSorted((a, b) => a - b).indexOf(key);
      const trace = makeTrace(values.join('\n'), { by: 'number', search: String(key) });
      const [binary, linear] = [0, 1].map((track) => framesOf(trace, track).at(-1));
      assert.match(binary.step.sentence, at < 0 ? /is not here/ : new RegExp(`at position ${at + 1}\\.`));
      assert.equal(linear.step.sentence, binary.step.sentence);
      assert.ok(binary.comparisons <= Math.log2(values.length) + 1);
    });
    fc.assert(finds, SEEDED);
  });
});

describe('bracket notation', () => {
  it('shows the runs of a merge sort', () => {
    assert.deepEqual(rows('45 10 41 33', { algorithm: 'merge' }), [
      '45 10 41 33',
      '[45 10] [41 33]',
      '[45] [10] [41 33]',
      '[10 45] [41 33]',
      '[10 45] [41] [33]',
      '[10 45] [33 41]',
      '[10 33 41 45]',
      '10 33 41 45',
    ]);
  });

  it('shows a pivot, and then the two sides', () => {
    assert.deepEqual(rows('1 5 3 2 4', { algorithm: 'quick' }).slice(1, 4), [
      '[1 5 (3) 2 4]',
      '[1 (3) 5 2 4]',
      '[1 (3) 2 5 4]',
    ]);
    assert.ok(rows('1 5 3 2 4', { algorithm: 'quick' }).includes('[1 2] 3 [5 4]'));
  });

  it('shows the live span and the probe of a search', () => {
    assert.deepEqual(rows('10 20 30 40 50', { search: '40' }).slice(1, 5), [
      '[10 20 *30 40 50]',
      '10 20 30 [40 *50]',
      '10 20 30 [*40] 50',
      '10 20 30 [40] 50',
    ]);
  });

  it('quotes a label that could be misread, and lets no control character through', () => {
    assert.equal(
      traceText('a b\n[c]\n\x1b[0m\n', { by: 'bytes' }).split('\n')[1],
      '"a b" "[c]" "\\u001b[0m"',
    );
  });
});
