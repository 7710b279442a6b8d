import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { root } from '../../../scripts/lib/project';
import { withReader } from '../../../src/core/document/code';
import { reviewRegions } from '../../../src/core/regions/review';
import { WRAP_OPTIONS, wrapLists } from '../../../src/core/regions/wrap';

const readGrammarFile = (name) => readFile(path.join(root, 'node_modules', name));

/** Keep Sorted on the lines between « and », or at «». */
async function keepSorted(name: string, marked: string) {
  const [above, selected] = marked.split(/[«»]/);
  const text = marked.replace(/[«»]/g, '');
  const input = selected
    ? { name, text: selected, within: { text, start: above.length } }
    : { name, text, scope: { kind: 'cursor', offset: above.length, level: 0 } };
  const { regions } = await wrapLists(await withReader(input, WRAP_OPTIONS, readGrammarFile));
  return regions.reduceRight(
    (all, region) => all.slice(0, region.start) + region.text + all.slice(region.end),
    text,
  );
}

/** [what it shows, file, text, the text afterwards]. START and END stand for the markers' words. */
const CASES = [
  [
    'an array with no last comma',
    'a.ts',
    "f([\n  'b',«»\n  'a'\n]);\n",
    "f([\n  // START\n  'a',\n  'b'\n  // END\n]);\n",
  ],
  [
    'members with brackets',
    'a.js',
    'x = {\n  b: [\n    1,\n  ],\n  a«»: 2,\n};\n',
    'x = {\n  // START block=yes\n  a: 2,\n  b: [\n    1,\n  ],\n  // END\n};\n',
  ],
  [
    'functions with decorators',
    'a.py',
    '«@z\ndef b():\n  pass\n\n\ndef a():\n  pass\n»',
    '# START sticky_prefixes=@ newline_separated=2\ndef a():\n  pass\n\n\n@z\ndef b():\n  pass\n# END\n',
  ],
  [
    'numbers',
    'a.yaml',
    'k:\n  - x10«»\n  - x2\n  - x1\n',
    'k:\n  # START numeric=yes\n  - x1\n  - x2\n  - x10\n  # END\n',
  ],
  ['an order that the list has already', 'a.yaml', '- a«»\n- B\n', '# START case=no\n- a\n- B\n# END\n'],
  ['repeated values', 'a.yaml', '- b«»\n- a\n- b\n', '# START remove_duplicates=no\n- a\n- b\n- b\n# END\n'],
  ['no last line ending', 'a.yaml', '- b«»\n- a', '# START\n- a\n- b\n# END'],
  [
    'each side of a spread',
    'a.js',
    '[\n«  d,\n  c,\n  ...x,\n  b,\n  a,\n»];\n',
    '[\n  // START\n  c,\n  d,\n  // END\n  ...x,\n  // START\n  a,\n  b,\n  // END\n];\n',
  ],
  [
    'a style sheet',
    'a.css',
    'p {\n  top: 0;«»\n  color: red;\n}\n',
    'p {\n  /* START */\n  color: red;\n  top: 0;\n  /* END */\n}\n',
  ],
  [
    'JSX',
    'a.jsx',
    '<ul>\n«  <li>b</li>\n  <li>a</li>\n»</ul>;\n',
    '<ul>\n  {/* START */}\n  <li>a</li>\n  <li>b</li>\n  {/* END */}\n</ul>;\n',
  ],
  [
    'a table',
    'a.md',
    '| n |\n| - |\n| b«» |\n| a |\n',
    '<!-- START skip_lines=2 -->\n| n |\n| - |\n| a |\n| b |\n<!-- END -->\n',
  ],
  [
    'a script in a component',
    'a.vue',
    '<script>\nf([\n  b,«»\n  a,\n])\n</script>\n',
    '<script>\nf([\n  // START\n  a,\n  b,\n  // END\n])\n</script>\n',
  ],
  ['SQL', 'a.sql', 'x IN (\n  2,«»\n  1\n)\n', 'x IN (\n  -- START\n  1,\n  2\n  -- END\n)\n'],
  ['groups of patterns', '.gitignore', '# Z\nb«»\na\n', '# Z\n# START\na\nb\n# END\n'],
];

/** [file, text, the reason] */
const REFUSALS = [
  ['a.json', '[\n2,«»\n1\n]\n', /no comments/],
  ['a.txt', 'b«»\na\n', /no comments/],
  ['a.js', 'b();«»\na();\n', /no list here/],
  ['a.js', 'x = [b«», a];\n', /own line/],
  ['a.js', 'x = `\n«b\na\n»`;\n', /inside a string/],
  ['a.yaml', 'k: |\n«  b\n  a\n»', /inside a string/],
  ['a.yaml', '# keep-sorted start\n- b«»\n- a\n# keep-sorted end\n', /already/],
  ['a.yaml', '# keep-sorted start\n- c\n«- b\n- a\n»# keep-sorted end\n', /already/],
  ['.env', 'Z=1«»\nA=$Z\n', /stay above/],
  ['a.md', '1. b«»\n2. a\n', /alike/],
  ['a.html', '<p\n  b="1"«»\n  a="2"\n></p>\n', /inside a tag/],
  ['Makefile', 'X = \\\n«  b \\\n  a \\\n»  c\n', /backslashes/],
] as const;

describe('Keep Sorted', () => {
  for (const [name, file, text, expected] of CASES) {
    it(`wraps ${name}`, async () => {
      for (const ending of ['\n', '\r\n']) {
        const wrapped = await keepSorted(file, text.replaceAll('\n', ending));
        assert.equal(
          wrapped,
          expected
            .replace(/START|END/g, (word) => `keep-sorted ${word.toLowerCase()}`)
            .replaceAll('\n', ending),
        );
        const { mistakes, disorders } = await reviewRegions(wrapped);
        assert.deepEqual([...mistakes, ...disorders], []);
      }
    });
  }

  for (const [file, text, reason] of REFUSALS)
    it(`refuses ${JSON.stringify(text)} in ${file}`, () => assert.rejects(keepSorted(file, text), reason));
});
