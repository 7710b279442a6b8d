import assert from 'node:assert/strict';
import fc from 'fast-check';
import { outlineMembers } from '../../../src/core/document/members';
import { describeSort } from '../../../src/core/document/summary';
import { valueReader } from '../../../src/core/keys/values';
import { sortText } from '../../../src/core/sort/sort-text';
import { press } from '../code/support';
import { check, lines, oneStep } from './support';

const JSON_LINES = { name: 'a.jsonl' };
const by = (field, order = 'text') => ({ keys: [{ field, by: order }] });
const read = (path) => valueReader({ kind: 'member', path }, { unit: 'line', members: 'json' });

const name = fc.constantFrom('a', 'b', 'ab', '0', 'é', '名', '😀', 'q"\\', 'tab\t');
const { value: json } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(fc.integer(), fc.boolean(), fc.constant(null), fc.string({ unit: 'grapheme' }), name),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(name, tie('value'), { maxKeys: 4 }),
  ),
}));

/** As JavaScript writes it, and as Python does: with spaces, and only ASCII. */
const SPELLINGS = [
  (value) => JSON.stringify(value),
  (value) =>
    JSON.stringify(value, null, 1)
      .replace(/\n */g, ' ')
      .replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`),
];

function plainValues(value, path = []) {
  if (value === null || typeof value !== 'object') return [[path.join('.'), value]];
  return Object.entries(value).flatMap(([key, inner]) => plainValues(inner, [...path, key]));
}

describe('JSON Lines', () => {
  it('gives each member the value that JSON.parse gives it', () =>
    check(
      fc.property(fc.dictionary(name, json), fc.constantFrom(...SPELLINGS), (record, spell) => {
        for (const [path, value] of plainValues(record)) {
          assert.equal(read(path)(spell(record)), String(value ?? '') || undefined);
          assert.equal(read(`${path}.none`)(spell(record)), undefined);
        }
      }),
    ));

  it('finds no member in a line that is cut short or goes on', () =>
    check(
      fc.property(json, fc.nat(), (rest, cut) => {
        const line = JSON.stringify({ key: 1, rest });
        assert.equal(read('key')(line.slice(0, cut % line.length)), undefined);
        assert.equal(read('key')(`${line}}`), undefined);
      }),
    ));

  it('prefers a name with a dot, and the later of two with one name', () => {
    assert.equal(read('a.b')('{"a":{"b":1},"a.b":2}'), '2');
    assert.equal(read('a.b')('{"a.b":2,"a":{"b":1}}'), '2');
    assert.equal(read('a')('{"a":1,"a":2}'), '2');
  });

  it("reads Python's NaN and Infinity, but no other bare word", () => {
    assert.equal(read('a')('{"b":NaN,"c":-Infinity,"a":Infinity}'), 'Infinity');
    assert.equal(read('a')('{"b":nil,"a":1}'), undefined);
  });

  it('takes nesting of any depth and a line of any length', () => {
    assert.equal(read('a')(`{"a":1,"b":${'['.repeat(100_000)}`), undefined);
    assert.equal(read('a')(`{"b":"${'x'.repeat(5_000_000)}","a":1}`), '1');
  });

  it('keeps a malformed line, and counts it', () => {
    const { text, summary } = sortText(
      lines(['{"n":2}', '{"n":0', '{"n":1}']),
      by('n', 'number'),
      JSON_LINES,
    );
    assert.equal(text, lines(['{"n":1}', '{"n":2}', '{"n":0']));
    assert.match(describeSort(summary), /\(1 with .*malformed JSON/);
  });

  it('accepts a member that only a late record has', () => {
    const text = lines([...Array(1500).fill('{"a":1}'), '{"late":1}']);
    assert.match(sortText(text, by('late'), JSON_LINES).text, /^\{"late/);
    assert.throws(() => sortText(text, by('later'), JSON_LINES), /no record has a member "later".*"a"/i);
  });

  for (const format of [
    '{"msg":"@","time":"2026-03-0#T10:00:00Z"}',
    '{"msg":"@","ts":176722560#.5}',
    '{"msg":"@","@timestamp":176722560#000}',
    '{"msg":"@","t":{"$date":"2026-03-0#T10:00:00Z"}}',
    '{"msg":"@","asctime":"2026-03-0# 10:00:00,123"}',
  ]) {
    it(`sorts ${format} by its time`, () => {
      const [early, late] = [
        ['1', 'z'],
        ['2', 'a'],
      ].map(([n, word]) => format.replace('#', n).replace('"@"', `"${word}"`));
      assert.equal(oneStep(lines([late, early])).text, lines([early, late]));
    });
  }

  it('sorts by the member under the cursor', () => {
    const text = lines(['{"id":1,"user":{"age":10,"name":"b"}}', '{"id":2,"user":{"age":9,"name":"c"}}']);
    const keyAt = (cursor) => oneStep(text, { ...JSON_LINES, cursor }).summary.plan.keys[0].selector.path;
    assert.deepEqual(
      ['"id"', '10', 'name', 'user', '{"id":2'].map((part) => keyAt(text.indexOf(part))),
      ['id', 'user.age', 'user.name', 'user.age', undefined],
    );
  });
});

describe('the one key in JSON Lines', () => {
  for (const file of ['a.jsonl', 'a.json', 'a.log']) {
    it(`moves the lines of ${file}, not the members of one`, async () => {
      const { text } = await press(file, '{"z":1,"n":1‸0}\n{"z":2,"n":9}\n');
      assert.equal(text, '{"z":2,"n":9}\n{"z":1,"n":10}\n');
    });
  }
});

describe('lists of objects', () => {
  for (const [file, top, later, earlier, bottom = ''] of [
    ['a.json', '[', '{"n":{"v":10}}', '{"v":0,"n":{"v":9}}', ']'],
    ['a.json', '{"items": [\n  ', '{ "n": { "v": 10 } }', '{\n    "n": { "v": 9 }\n  }', '\n]}\n'],
    ['a.yaml', '', '- n:\n    v: 10 # ten\n', '- v: 0\n  n: {v: 9}\n'],
    ['a.yaml', 'users:\n', '  - n: {}\n', '  - note: |\n      v: 99\n    n:\n      v: "9"\n'],
  ]) {
    it(`sorts ${JSON.stringify(top + later)} by a member`, () => {
      const gap = file === 'a.yaml' ? '' : top === '[' ? ',' : ',\n  ';
      const { text } = sortText(top + later + gap + earlier + bottom, by('n.v', 'number'), { name: file });
      assert.equal(text, top + earlier + gap + later + bottom);
    });
  }

  it('lists the members for the picker', () => {
    const members = (text, name) => outlineMembers(text, { unit: 'auto' }, { name }).members;
    assert.deepEqual(members('{"a":1,"t":["x","y"]}\n{"u":{"b":2}}\n', 'a.jsonl'), ['a', 't.0', 'u.b']);
    assert.deepEqual(members('[{"a":1,"b":2},{"a":3,"b":4}]', 'a.json'), ['a', 'b']);
    assert.deepEqual(members('- a: 1\n- a: 2\n', 'a.yaml'), ['a']);
    assert.equal(members('{"scripts":{"a":"x"},"engines":{"b":"y"}}', 'package.json'), undefined);
    assert.equal(members('pear\nfig\n', 'a.txt'), undefined);
  });
});
