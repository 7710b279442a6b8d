import assert from 'node:assert/strict';
import fc from 'fast-check';
import { reviewRegions } from '../../../src/core/regions/review';
import { region, sortRegions } from './support';

const SETTINGS = { seed: 20260301, numRuns: 200 };

/** [name, options, the lines between the markers, the same afterwards]. A slash stands for a line ending. */
const CASES = [
  ['code points, not UTF-16 units', '', '😀/ａ/é/z/Z', 'Z/z/é/ａ/😀'],
  ['indentation is no part of the key', 'group=no', 'c/  b/a', 'a/  b/c'],
  ['deeper lines go along, past a blank one', '', 'oak/  tall//  old/elm', 'elm/oak/  tall//  old'],
  ['a wrapped entry compares as one line', '', 'x.b/x/  .c/x.a', 'x.a/x.b/x/  .c'],
  ['blank lines go to the top as one, but those at the end stay', '', 'b//c//a//', '/a/b/c//'],
  ['a comment goes along, and a last one stays', '', '# why/b/a/# more', 'a/# why/b/# more'],
  ['descending is the exact reverse', 'order=desc', '# why/a/b/# more', '# more/b/# why/a'],
  ['comments as entries', 'sticky_comments=no', 'a/# z/b', '# z/a/b'],
  ['decorators', 'sticky_prefixes=@,%', '@z/%z/b/a', 'a/@z/%z/b'],
  ['brackets', 'block=yes', 'b(/")",/) # (/a[/]', 'a[/]/b(/")",/) # ('],
  ['a string of several lines', 'block=yes', 'b = """/" {/"""/a = "\\"{"', 'a = "\\"{"/b = """/" {/"""'],
  ['continuing prefixes', 'group_prefixes=or,+', 'tea/or milk/rum/+ lime', 'rum/+ lime/tea/or milk'],
  ['a pattern that starts entries', 'group_start_regex=^let', 'let b/1/# c/let a/2', '# c/let a/2/let b/1'],
  ['a pattern that ends entries', 'group_end_regex=;$', 'b/1;/a/2;', 'a/2;/b/1;'],
  ['lines that stay', 'skip_lines=1,-1', 'z/c/b/a', 'z/b/c/a'],
  ['lines that stay, counted from the last with text', 'skip_lines=-1', 'c/b/a/', 'b/c/a/'],
  ['a deeper line ends no entry', 'group_end_regex=;$', 'b/ 1;/c;/a;', 'a;/b/ 1;/c;'],
  ['case aside, capitals win a tie', 'case=no', 'b/a/B', 'a/B/b'],
  [
    'numbers of any length',
    'numeric=yes',
    `x1${'0'.repeat(30)}/x10/x009/x`,
    `x/x009/x10/x1${'0'.repeat(30)}`,
  ],
  ['a match, with the rest last', 'by_regex=\\d', 'a/b2/c1', 'c1/b2/a'],
  ['groups, in order', 'by_regex=(\\w)-(\\w)', '1 b-a/2 a-b/3 a-a', '3 a-a/2 a-b/1 b-a'],
  ['several patterns', `by_regex=['\\d', "[a-z]\\\\b"]`, '2 a/x1 c/y1 b', 'y1 b/x1 c/2 a'],
  [
    'a template',
    "by_regex=['(\\w+) (?P<last>\\w+)': '${last} $1']",
    'Al Young/Zoe Abel',
    'Zoe Abel/Al Young',
  ],
  ['a template, at every match', "by_regex=['\\d': '$0']", 'a1 2/b1 1', 'b1 1/a1 2'],
  ['a match is one line', 'by_regex=.*', 'a/ (z/a(b', 'a(b/a/ (z'],
  ['prefixes of the first group only', 'by_regex=(.)(.) prefix_order=z', 'az/aa/zz', 'zz/aa/az'],
  ['a dot matches a line break', 'by_regex=<.*=(\\d)', 'a</ =2/b</ =1', 'b</ =1/a</ =2'],
  ['prefixes around the rest', 'prefix_order=z,,a', 'a1/m/z1', 'z1/m/a1'],
  ['the longest prefix wins', 'prefix_order=["- x", "- "]', '- a/- x', '- x/- a'],
  ['ignored prefixes', 'ignore_prefixes=the,a case=no', 'The Bay/A Cove/Delta', 'The Bay/A Cove/Delta'],
  ['duplicates under other comments stay', '', 'a/# again/a/a', 'a/# again/a'],
  ['entries that differ only in depth both stay', '', 'b/a:/ x:/ y:/a:/ x:/  y:', 'a:/ x:/ y:/a:/ x:/  y:/b'],
  ['duplicates kept', 'remove_duplicates=no', 'b/a/b', 'a/b/b'],
  ['blank lines between entries', 'newline_separated=2', '/b//a/c', 'a///b///c'],
  ['a duplicate of the last entry, which has no comma', '', 'b,/a,/b', 'a,/b'],
  ['the last comma goes before a comment', '', '3, # c/1,/2 # b', '1,/2, # b/3 # c'],
  ['the last comma, past blank lines', 'newline_separated=yes', '2,//1', '1,//2'],
  ["one of Riffle's orders, descending", 'by=size order=desc', '2K/1M/900', '1M/2K/900'],
  [
    "one of Riffle's orders on a match",
    'by=ip by_regex=@(.*)',
    'a@10.0.0.1/b@9.0.0.1',
    'b@9.0.0.1/a@10.0.0.1',
  ],
  ['versions in quotes', 'by=version', '"1.10.0",/"1.9.0"', '"1.9.0",/"1.10.0"'],
];

/** [the options, the start of what is reported] */
const MISTAKES = [
  ['colour=red', /^There is no option "colour"/],
  ['constructor=1', /^There is no option/],
  ['case=maybe', /yes or no/],
  ['order=up', /desc or asc/],
  ['by=weight', /natural/],
  ['skip_lines=1,1', /2,-1/],
  ['newline_separated=99999999999', /up to 100/],
  ['prefix_order=[b', /must be a list/],
  ['by_regex=["\\d"]', /backslash twice/],
  ['by_regex=(a', /^"\(a" is not a valid RE2 pattern/],
  ['by_regex=(.)\\1', /not a valid RE2 pattern/],
  ['by_regex=. ignore_prefixes=a', /cannot be used with by_regex/],
  ['group=no group_prefixes=a', /cannot be used with group=no/],
] as const;

describe('regions', () => {
  for (const [name, options, before, after] of CASES) {
    it(name, async () => {
      for (const ending of ['\n', '\r\n']) {
        const [given, sorted] = [before, after].map((body) =>
          `z\n${region(options, `${body.replaceAll('/', '\n')}\n`)}y`.replaceAll('\n', ending),
        );
        assert.equal(await sortRegions(given), sorted);
        assert.deepEqual(await reviewRegions(sorted), { regions: 1, mistakes: [], disorders: [] });
      }
    });
  }

  for (const [options, message] of MISTAKES) {
    it(`reports ${options}, and sorts without it`, async () => {
      const text = `\n${region(options, 'b\na\n')}`;
      const [mistake, ...others] = (await reviewRegions(text)).mistakes;
      assert.match(mistake.message, message);
      assert.deepEqual(others, []);
      assert.equal(
        text.split('\n')[mistake.line].slice(mistake.start, mistake.end),
        options.split(' ').at(-1),
      );
      assert.equal(await sortRegions(text), `\n${region(options, 'a\nb\n')}`);
    });
  }

  it('reports a region that cannot be sorted, and leaves it', async () => {
    for (const text of [region('skip_lines=3', 'b\na\n'), region('by=date', '05/04/2026\n03/06/2026\n')]) {
      const { mistakes, disorders } = await reviewRegions(text);
      assert.match(mistakes[0].message, /cannot be sorted/);
      assert.deepEqual(disorders, []);
    }
  });

  it('sorts nested regions from the inside, and blames only those that are out of order', async () => {
    const inner = (name, body) => `${name}:\n${region('', body).replace(/^(?=.)/gm, '  ')}`;
    const text = region('', inner('b', 'y\nx\nx\n') + inner('a', '1\n2\n'));
    assert.equal(await sortRegions(text), region('', inner('a', '1\n2\n') + inner('b', 'x\ny\n')));
    const blamed = async (some) => (await reviewRegions(some)).disorders.map(({ line }) => line);
    assert.deepEqual(await blamed(text), [0, 2]);
    assert.deepEqual(await blamed(region('', inner('a', '2\n1\n'))), [2]);
  });

  it('sorts a region inside a start marker that has no partner', async () => {
    const text = `// keep-sorted start\n${region('', 'b\na\n')}`;
    assert.deepEqual(
      (await reviewRegions(text)).mistakes.map(({ line }) => line),
      [0],
    );
    assert.equal(await sortRegions(text), `// keep-sorted start\n${region('', 'a\nb\n')}`);
  });

  it('reports nesting past its limit', async () => {
    const text = '# keep-sorted start\n'.repeat(5000) + '# keep-sorted end\n'.repeat(5000);
    const { regions, mistakes } = await reviewRegions(text);
    assert.deepEqual([regions, mistakes.length], [100, 4900]);
  });

  it('orders lines as their UTF-8 bytes are ordered', () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(fc.string({ unit: fc.constantFrom(...'aZ0_é\uff41😀'), minLength: 1 })),
        async (words) => {
          const expected = [...new Set(words)].sort((a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b)));
          const [given, sorted] = [words, expected].map((list) =>
            region('', list.map((word) => `${word}\n`).join('')),
          );
          assert.equal(await sortRegions(given), sorted);
        },
      ),
      SETTINGS,
    ));

  it('keeps a JSON array valid and its members the same', () =>
    fc.assert(
      fc.asyncProperty(fc.array(fc.jsonValue({ maxDepth: 2 }), { minLength: 1 }), async (values) => {
        const body = `${JSON.stringify(values, null, 2).slice(2, -2)}\n`;
        const sorted = await sortRegions(region('block=yes remove_duplicates=no', body, '//'));
        const members = (list) => list.map((value) => JSON.stringify(value)).sort();
        assert.deepEqual(
          members(JSON.parse(`[${sorted.split('\n').slice(1, -2).join('\n')}]`)),
          members(values),
        );
      }),
      SETTINGS,
    ));
});
