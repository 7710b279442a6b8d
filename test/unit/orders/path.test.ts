import fc from 'fast-check';
import { agrees, ascending, compareLists, same } from './support';

describe('the path order', () => {
  it('agrees with the collator, part by part', () => {
    const { compare } = new Intl.Collator('en', { numeric: true });
    const part = fc.constantFrom('', 'a', 'A', 'a-1', 'a.b', 'a b', 'a9', 'a10', 'é', 'ß', '中', '_');
    const model = fc
      .tuple(fc.array(part, { maxLength: 4 }), fc.constantFrom('/', '\\'))
      .map(([parts, separator]) => ({ parts: ['r', ...parts], text: ['r', ...parts].join(separator) }));
    agrees({ by: 'path' }, model, (a, b) => compareLists(a.parts, b.parts, compare));
  });

  it('keeps a folder with what it holds', () =>
    ascending('path', ['/z', 'a', 'a/', 'a/b', 'a/b/c', 'a/b-1', 'a b', 'a.txt']));

  it('takes both slashes alike', () => same('path', ['a/b', 'a\\b']));
});
