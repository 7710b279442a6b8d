import assert from 'node:assert/strict';
import fc from 'fast-check';
import { sortText } from '../../../src/core/sort/sort-text';
import { MAX_NESTING } from '../../../src/core/syntax/layout/brackets';
import { BLOCK_SAMPLES } from './block-samples';
import { check, oneStep, soup } from './support';

const LANGUAGES = [
  'plaintext',
  'json',
  'yaml',
  'toml',
  'css',
  'javascript',
  'python',
  'markdown',
  'dotenv',
  'ignore',
  'c',
  'shellscript',
  'xml',
];

/** JSON's value, with the order of every array left out of account. */
const canonical = (value) => {
  if (Array.isArray(value)) return `[${value.map(canonical).sort()}]`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  return `{${Object.entries(value)
    .map(([name, member]) => JSON.stringify(name) + canonical(member))
    .sort()}}`;
};

const indented = (value) => JSON.stringify(value, null, 2);
/** Minified, indented, on one line with spaces, with members that meet on a line, and with commas first. */
const LAYOUTS = [
  (value) => JSON.stringify(value),
  indented,
  (value) => JSON.stringify(value, null, '\t'),
  (value) => indented(value).replace(/\n */g, ' '),
  (value) => indented(value).replace(/(?<=[\]}],)\n */g, ' '),
  (value) => indented(value).replace(/,\n( *)/g, '\n$1, '),
];

describe('blocks', () => {
  it('names the bracket that leaves nothing to sort, and no other', () => {
    const notesOn = (text) => oneStep(text, { language: 'json', firstLine: 10 }).summary.notes;
    assert.deepEqual(notesOn('{\n "b": [1,\n "a": 2\n}\n'), ['the "[" on line 11 has no partner']);
    assert.deepEqual(notesOn('"a": "(" }\n'), ['the "}" on line 10 has no partner']);
    assert.deepEqual(notesOn('{\n "b": 1,\n "a": 2\n'), []);
    assert.deepEqual(notesOn('{\n "a": "["\n}\n'), []);
  });

  for (const [name, kind, text, expected] of BLOCK_SAMPLES) {
    for (const ending of ['\n', '\r\n']) {
      it(`${kind}: ${name}, ${JSON.stringify(ending)}`, () => {
        const context = kind.includes('.') ? { name: kind } : { language: kind };
        assert.equal(oneStep(text.replaceAll('\n', ending), context).text, expected.replaceAll('\n', ending));
      });
    }
  }

  it('mends the comma when unique drops the last block', () =>
    assert.equal(
      oneStep('"b",\n"a",\n\n# end\n\n"b"\n', {}, { unique: true }).text,
      '"a",\n"b"\n\n# end\n\n',
    ));

  it('keeps a header of blocks on top', () =>
    assert.equal(oneStep('z:\n  1\nb\na\n', {}, { header: 1 }).text, 'z:\n  1\na\nb\n'));

  it('sorts within paragraphs', () =>
    assert.equal(oneStep('d,\nc,\n\nb,\na\n', {}, { withinParagraphs: true }).text, 'c,\nd,\n\na,\nb\n'));

  const awkward = soup([...'{}[],:"\'\\#a1 ', '//', '/*', '*/'], 6);
  const { json } = fc.letrec((tie) => ({
    json: fc.oneof({ maxDepth: 3 }, awkward, fc.integer(), tie('list'), tie('map')),
    list: fc.array(tie('json'), { maxLength: 4 }),
    map: fc.dictionary(awkward, tie('json'), { maxKeys: 4 }),
  }));
  for (const language of ['json', 'plaintext', 'javascript']) {
    it(`keeps JSON valid and equal whichever lines are selected, as ${language}`, () =>
      check(
        fc.property(
          json,
          fc.constantFrom(...LAYOUTS),
          fc.nat(),
          fc.nat(),
          fc.constantFrom('asc', 'desc'),
          (value, layout, a, b, order) => {
            const all = `${layout(value)}\n`.split(/(?<=\n)/);
            const [from, to] = [a % (all.length + 1), b % (all.length + 1)].sort((x, y) => x - y);
            const { text } = sortText(all.slice(from, to).join(''), { unit: 'block', order }, { language });
            assert.equal(
              canonical(JSON.parse([...all.slice(0, from), text, ...all.slice(to)].join(''))),
              canonical(value),
            );
          },
        ),
        1500,
      ));
  }

  it('sorts the keys of any JSON object', () =>
    check(
      fc.property(fc.dictionary(soup([...'abc{"'], 4), json), fc.constantFrom(0, 2), (value, indent) => {
        const { text } = sortText(
          JSON.stringify(value, null, indent),
          { unit: 'block', by: 'bytes' },
          { language: 'json' },
        );
        const quoted = (object) => Object.keys(object).map((name) => `${JSON.stringify(name)}:`);
        assert.deepEqual(quoted(JSON.parse(text)), quoted(value).sort());
      }),
    ));

  it('loses nothing of any garbage', () => {
    const pieces = [
      ...'{}[](),;:"\'`#@\\=-!ab|',
      '\n',
      '\n',
      '\n',
      '\r\n',
      '  ',
      '//',
      '/* ',
      '*/',
      '"""',
      'else',
      '[s]\n',
      '<a>',
      '</a>',
      '- ',
    ];
    const characters = (text) => [...text].sort().join('');
    check(
      fc.property(
        soup(pieces),
        fc.constantFrom(...LANGUAGES),
        fc.constantFrom('block', 'item', 'paragraph'),
        (body, language, unit) => {
          const { text } = sortText(`${body}\n`, { unit }, { language });
          assert.equal(characters(text), characters(`${body}\n`));
        },
      ),
      5000,
    );
  });

  it('refuses nesting past its limit, and takes it up to there', () => {
    const nested = (depth) => `/*\n*/\n${'[\n'.repeat(depth)}${']\n'.repeat(depth)}`;
    assert.equal(oneStep(nested(MAX_NESTING), { language: 'json' }).text, nested(MAX_NESTING));
    assert.throws(() => oneStep(nested(MAX_NESTING + 1), { language: 'json' }), {
      code: 'limit',
      message: /^line 10003: .* 10,000 deep/,
    });
  });
});

describe('items', () => {
  for (const [text, expected, options] of [
    ['q, f(z, a), e', 'e, f(z, a), q'],
    [' "b, a",  \'a\' ,c, ', ' \'a\',  "b, a" ,c, '],
    ['pear fig  apple', 'apple fig  pear'],
    ['b: 1, 2; a: 3;', 'a: 3; b: 1, 2;'],
    ["'b' | 'a'", "'a' | 'b'"],
    ['b || a', 'a || b'],
    ['[10, 9, -1]', '[-1, 9, 10]'],
    ['1,200, 900', '900, 1,200'],
    ['"p-4 flex m-2"', '"flex m-2 p-4"'],
    ['import { b, a } from "z"; // y, x', 'import { a, b } from "z"; // y, x'],
    ['from m import b, a', 'from m import a, b'],
    ['z: Map<b, a>, y: 1', 'y: 1, z: Map<b, a>'],
    ["pear, it's, Al's fig.", "Al's fig, it's, pear."],
    ['b:a c:a', 'a:a c:b', { delimiter: ':' }],
    ['b, a, b', 'a, b', { unique: true }],
    ['d, c\nb a\n', 'c, d\na b\n'],
    ['b:1 a:2', 'a:2 b:1'],
    ['"z": 1', '"z": 1'],
    ['{ z = 1 }', '{ z = 1 }'],
  ] as const) {
    it(`sorts ${JSON.stringify(text)}`, () =>
      assert.equal(oneStep(text, { inline: true }, options).text, expected));
  }
});
