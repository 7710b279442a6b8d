import assert from 'node:assert/strict';
import fc from 'fast-check';
import { describeMerge } from '../../../src/core/document/summary';
import { countMergeModes, mergeTexts } from '../../../src/core/merge/merge-texts';
import { MERGE_MODES } from '../../../src/core/options/options';
import { findInText } from '../../../src/core/search/find-in-text';
import { checkText } from '../../../src/core/sort/check-text';
import { detectSortedOrder } from '../../../src/core/sort/sorted-by';
import { NAIVE_MODES } from '../../support/modes';
import { check, lines } from './support';

const inputsOf = (...texts) => texts.map((text) => ({ text }));
const direction = fc.constantFrom('asc', 'desc');
const inOrder = (keys, order) => keys.toSorted((a, b) => (order === 'asc' ? a - b : b - a));

describe('merging texts', () => {
  for (const mode of MERGE_MODES) {
    it(`${mode} agrees with a naive version on maps`, () =>
      check(
        fc.property(
          fc.array(fc.array(fc.nat(12)), { minLength: 2, maxLength: 4 }),
          direction,
          fc.boolean(),
          (lists, order, unique) => {
            const maps = lists.map((keys, input) => {
              const map = new Map();
              inOrder(keys, order).forEach((key, i) =>
                map.set(key, [...(map.get(key) ?? []), `${key} ${input}:${i}`]),
              );
              return map;
            });
            const expected = inOrder([...new Set(lists.flat())], order).flatMap((key) =>
              NAIVE_MODES[mode](maps.map((map) => map.get(key) ?? [])).slice(0, unique ? 1 : undefined),
            );
            const inputs = inputsOf(...maps.map((map) => lines([...map.values()].flat())));
            const options = { by: 'number', order, unique, mode };
            assert.equal(mergeTexts(inputs, options).text, lines(expected));
            assert.equal(countMergeModes(inputs, options)[mode], expected.length);
          },
        ),
        100,
      ));
  }

  for (const [name, texts, options, expected, context] of [
    [
      'tables under one header',
      ['id,v\n1,a\n3,a', 'ID, V\n2,b\n'],
      { keys: [{ field: 'id' }] },
      'id,v\n1,a\n2,b\n3,a\n',
      { name: 'a.csv' },
    ],
    [
      'tables of which one ends its rows with the delimiter',
      ['id,v\n2,a\n', 'id,v,\n1,b,\n'],
      { keys: [{ field: 'id' }] },
      'id,v\n1,b,\n2,a\n',
    ],
    ['a table after an empty input', ['', 'id;v\n2;b\n'], { keys: [{ field: 'id' }] }, 'id;v\n2;b\n'],
    [
      'members, with their commas',
      ['"a": 1,\n"c": 3\n', '"b": 2,\n'],
      { unit: 'block' },
      '"a": 1,\n"b": 2,\n"c": 3\n',
    ],
    [
      'JSON documents',
      ['{\n  "b": 1\n}\n', '{\n  "a": 2\n}\n'],
      { unit: 'block' },
      '{\n  "a": 2,\n  "b": 1\n}\n',
      { language: 'json' },
    ],
    [
      'single blocks as blocks',
      ['y {\n  1\n}\n', 'x {\n  2\n}\n'],
      { unit: 'block' },
      'x {\n  2\n}\ny {\n  1\n}\n',
    ],
    ['paragraphs', ['a\nz\n\nc\n', 'b\n'], { unit: 'paragraph' }, 'a\nz\n\nb\n\nc\n'],
    ['items', ['a; c', 'b'], { unit: 'item' }, 'a; b; c'],
    [
      'logs, with every banner',
      ['x\n10:00:02 a\n', 'y\n10:00:01 b\n at\n'],
      { unit: 'log', by: 'date' },
      'x\ny\n10:00:01 b\n at\n10:00:02 a\n',
    ],
    [
      'keyless lines as matching nothing',
      ['1\nx\n', '1\ny\n'],
      { by: 'number', mode: 'different' },
      'x\ny\n',
    ],
  ] as const) {
    it(`merges ${name}`, () => {
      const inputs = texts.map((text) => ({ ...context, text }));
      assert.equal(mergeTexts(inputs, options).text, expected);
    });
  }

  it('refuses disorder, even where the mode needs no more of that input', () =>
    assert.throws(
      () => mergeTexts([{ text: 'a\n' }, { text: 'x\nz\ny\n', firstLine: 10 }], { mode: 'common' }),
      { code: 'unsorted', message: /^line 12: / },
    ));

  it('names a delimiter that differs', () =>
    assert.throws(
      () => mergeTexts(inputsOf('id,v\n1,2\n', 'id;v\n1;2\n'), { keys: [{ field: 'id' }] }),
      /separated by semicolons/,
    ));

  it('refuses headers that differ', () =>
    assert.throws(
      () => mergeTexts(inputsOf('id,v\n1,2\n', 'id,w\n1,2\n'), { unit: 'csv' }),
      /header differs/,
    ));

  it('says what came from where', () => {
    const { summary } = mergeTexts(inputsOf('a\nb\n', 'b\n'), { mode: 'last' });
    assert.equal(describeMerge(summary, 'last'), 'Merged 2 + 1 lines into 2 by text (1 replaced)');
  });

  it('detects how the inputs are sorted', () => {
    assert.deepEqual(detectSortedOrder(inputsOf('10\n9\n', '11\n-2\n'), {}), { by: 'number', order: 'desc' });
    assert.deepEqual(detectSortedOrder(inputsOf('B\nZ\na\n', 'C\nb\n'), {}), { by: 'bytes', order: 'asc' });
    assert.deepEqual(detectSortedOrder(inputsOf('k,n\nb,9\na,10\nc,11\n', 'k,n\nz,1\n'), { unit: 'csv' }), {
      unit: 'csv',
      keys: [{ field: 2 }],
      by: 'number',
      order: 'asc',
    });
    assert.equal(detectSortedOrder(inputsOf('b\nc\na\n', 'a\n'), {}), undefined);
  });
});

describe('checking a text', () => {
  it('finds the first record out of order', () => {
    const { start, end, fault } = checkText('\ufeffk,n\r\n"a\nb",2\r\nc,1', {
      keys: [{ field: 'n' }],
    }).disorder;
    assert.deepEqual([start, end, fault.place.line], [15, 18, 4]);
  });

  it('takes a repeat for disorder only under unique', () => {
    assert.equal(checkText('a\na\n', {}).disorder, undefined);
    assert.equal(checkText('a\na\n', { unique: true }).disorder.fault.place.line, 2);
  });
});

describe('finding in a text', () => {
  it('agrees with a linear scan', () =>
    check(
      fc.property(fc.array(fc.nat(15)), fc.nat(15), fc.nat(15), direction, (keys, a, b, order) => {
        const sorted = inOrder(keys, order);
        const [key, to] = inOrder([a, b], order);
        const text = lines(sorted);
        const { found, spans } = findInText(text, { by: 'number', order, key: String(key), to: String(to) });
        const matches = sorted.filter((value) => value >= Math.min(a, b) && value <= Math.max(a, b));
        const start = lines(sorted.filter((value) => (order === 'asc' ? value < key : value > key))).length;
        assert.deepEqual(
          { found, spans },
          { found: matches.length, spans: [{ start, end: start + lines(matches).length }] },
        );
      }),
    ));

  it('says so if the text is not sorted', () =>
    assert.throws(() => findInText('b\na\nc\n', { key: 'a' }), { code: 'unsorted' }));
});
