import assert from 'node:assert/strict';
import fc from 'fast-check';
import ts from 'typescript';
import * as YAML from 'yaml';
import { listsAround } from '../../../src/core/document/lists-around';
import { MAX_BLOCKS, MAX_DEPTH, MAX_PARSED_CHARACTERS } from '../../../src/core/syntax/limits';
import { sortText } from '../../../src/index';
import { soup } from '../text/support';
import { disorderIn, inputOf, press } from './support';

const check = (property, numRuns = 150) => fc.assert(property, { seed: 20260301, numRuns });

const name = soup([...'abc'], 3).filter(Boolean);
// A block scalar of YAML that keeps its blank lines stays in place.
const words = soup([...'{}[],:"\'#a \n', '//', '- '], 5).filter(
  (text) => !/^\s*\n$|\n\s*\n\s*$|\n +$/.test(text),
);
const scalar = fc.oneof(fc.integer(), words);
const { value: nested, map } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 3 }, scalar, fc.array(tie('value'), { maxLength: 3 }), tie('map')),
  map: fc.dictionary(name, tie('value'), { maxKeys: 4, noNullPrototype: true }),
}));

const withSortedKeys = (value) => {
  if (Array.isArray(value)) return value.map(withSortedKeys);
  if (typeof value !== 'object') return value;
  const names = Object.keys(value).sort();
  return Object.fromEntries(names.map((key) => [key, withSortedKeys(value[key])]));
};

/** A value with the order of its arrays left out of account. */
const unordered = (value) =>
  typeof value !== 'object'
    ? JSON.stringify(value)
    : `(${Object.entries(value)
        .map(([key, member]) => (Array.isArray(value) ? '' : key) + unordered(member))
        .sort()})`;

const FORMATS = {
  'a.json': { write: (value) => JSON.stringify(value, null, 2), read: JSON.parse },
  'min.json': { write: JSON.stringify, read: JSON.parse },
  'a.yaml': { write: (value) => YAML.stringify(value), read: YAML.parse },
  'a.ts': {
    write: (value) => `x = ${JSON.stringify(value, null, 1)};`,
    read: (text) => ts.parseConfigFileTextToJson('x', `{"x":${text.slice(4, -1)}}`).config.x,
  },
};

describe('a sort of code', () => {
  for (const [file, { write, read }] of Object.entries(FORMATS)) {
    it(`orders every level of ${file} as its own writer would`, () =>
      check(
        fc.asyncProperty(map, async (value) => {
          const { text } = await press(file, write(value), { recursive: true });
          assert.equal(text, write(withSortedKeys(value)));
        }),
      ));

    it(`keeps the value of ${file} wherever the cursor is`, () =>
      check(
        fc.asyncProperty(nested, fc.nat(), fc.constantFrom('asc', 'desc'), async (value, at, order) => {
          const before = write(value);
          const cursor = at % (before.length + 1);
          const { text } = await press(file, `${before.slice(0, cursor)}‸${before.slice(cursor)}`, { order });
          assert.equal(unordered(read(text)), unordered(read(before)));
        }),
      ));
  }

  it('loses nothing of any garbage, in any language', () => {
    const pieces = [
      ...'{}[](),;:"\'`#=-ab|<>*',
      '\n',
      '\n',
      '\r\n',
      '  ',
      '//',
      '/* ',
      '*/',
      'import ',
      '<a>',
      '</a>',
      '- ',
    ];
    const files = 'js ts tsx py go rs java c cpp cs rb php sh css json yaml toml html xml md tf'.split(' ');
    const characters = (text) => [...text.replace(/[«»‸]/g, '')].sort().join('');
    const marks = fc.constantFrom(['', ''], ['‸', ''], ['«', '»']);
    return check(
      fc.asyncProperty(
        fc.constantFrom(...files),
        fc.array(soup(pieces, 14), { minLength: 3, maxLength: 3 }),
        marks,
        async (file, [a, b, c], [open, close]) => {
          const marked = `${a}${open}${b}x\n${close}${c}\n`;
          const { text } = await press(`a.${file}`, marked).catch((error) => {
            assert.match(error.message, /^The result would/);
            return { text: marked };
          });
          assert.equal(characters(text), characters(marked));
        },
      ),
      2000,
    );
  });
});

describe('the guard', () => {
  it('refuses a result with a new syntax error', () =>
    assert.rejects(press('a.js', 'x = «c + b + a»;\n'), /would have a syntax error, so nothing was changed/));

  it('refuses a result in which two statements become one', () =>
    assert.rejects(press('a.js', '«[1].map(f)\na()\n»', { order: 'desc' }), /would join or split/));

  it('leaves bare lines alone', async () =>
    assert.equal((await press('a.js', '«}\nf({\n»', { unit: 'line', by: 'bytes' })).text, 'f({\n}\n'));
});

describe('the notes on code', () => {
  it('warn that a selection renumbers an enum, if it does', async () => {
    assert.match((await press('a.c', 'enum e { «B, A» };')).notes, /their values changed/);
    assert.equal((await press('a.c', 'enum e { «A, B» };')).notes, '');
  });

  it('say what to select where the cursor sorts nothing', async () => {
    assert.match((await press('a.py', 'f(b, ‸a)\n')).notes, /go by position; select them/);
    assert.match((await press('a.py', 'b()‸\na()\n')).notes, /in no list.*select the lines/);
  });

  it('name the member that is out of order, where more than keys decide', async () =>
    assert.match(
      await disorderIn('a.ts', "import a from './a';\nimport z from 'z';\n"),
      /"z" belongs before ".\/a"/,
    ));
});

describe('the lists around a cursor', () => {
  it('are named, innermost first', async () => {
    const input = await inputOf('a.json', '{\n "z": 0,\n "deps": {\n  "b": [2, ‸1, 3],\n  "a": 1\n }\n}\n', {
      unit: 'auto',
    });
    const lists = listsAround(input.text, input).map(({ label, members, level }) => [label, members, level]);
    assert.deepEqual(lists, [
      ['b', 3, 0],
      ['deps', 2, 1],
      ['top level', 2, 2],
    ]);
  });
});

describe('the limits of code', () => {
  it('past the size, the layout serves and the note says so', async () => {
    const long = `b: ${'x'.repeat(MAX_PARSED_CHARACTERS)}\n`;
    const { text, notes } = await press('a.yaml', `${long}a: 1\n`);
    assert.ok(text === `a: 1\n${long}`);
    assert.match(notes, /read by its layout, since the text is too long/);
  });

  for (const file of ['a.json', 'a.js', 'a.yaml']) {
    it(`past the depth, a recursive sort of ${file} is refused`, () => {
      const deep = `${'{"b":0,"a":'.repeat(MAX_DEPTH + 1)}1${'}'.repeat(MAX_DEPTH + 1)}`;
      return assert.rejects(press(file, file === 'a.js' ? `x = ${deep}` : deep, { recursive: true }), {
        code: 'limit',
        message: /too deeply/,
      });
    });
  }

  it('no nesting overflows the stack', async () => {
    const deep = `${'['.repeat(9000)}2, ‸1${']'.repeat(9000)}\n`;
    for (const file of ['a.js', 'a.py', 'a.json', 'a.yaml'])
      assert.ok((await press(file, deep)).text === deep.replace('2, ‸1', '1, 2'), file);
  });

  for (const [unit, record] of Object.entries({ block: 'a:\n b\n', paragraph: 'a\n\n', item: 'a, ' })) {
    it(`too many of the unit ${unit} are refused before they are cut`, () =>
      assert.throws(() => sortText(record.repeat(MAX_BLOCKS + 2), { unit: unit as 'block' }), {
        code: 'limit',
        message: /At most 2,000,000/,
      }));
  }
});
