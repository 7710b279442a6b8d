// What must hold for a whole input: footers, guesses and their repeats, in text and in files of many chunks.
import assert from 'node:assert/strict';
import { mergeTexts } from '../../../src/core/merge/merge-texts';
import { checkText } from '../../../src/core/sort/check-text';
import { sortText } from '../../../src/core/sort/sort-text';
import { checkFile, findInFile, mergeFiles, sortFiles } from '../../../src/files';
import { useFolder } from '../../support/folder';
import { assertSameText } from '../../support/lines';
import { lines } from '../text/support';
import { collected } from './collected';

const COUNT = 20_000;
const ascending = Array.from({ length: COUNT }, (_, i) => i + 1);
const shuffled = ascending.map((n) => ((n * 7919) % COUNT) + 1);

describe('data in text and in files', () => {
  const folder = useFolder();
  const small = (options) => ({ ...options, memory: '64K', tmp: folder.path });

  async function assertSorts(name, text, options, expected) {
    assertSameText(sortText(text, options, { name }).text, expected);
    const sorted = await collected((output) => sortFiles([folder.write(name, text)], output, small(options)));
    assertSameText(sorted.text, expected);
    assert.equal(checkText(expected, options, { name }).disorder, undefined);
    assert.equal((await checkFile(folder.write(name, expected), small(options))).disorder, undefined);
  }

  async function assertMerges(extension, texts, options, expected) {
    const inputs = texts.map((text, i) => ({ text, name: `${i}.${extension}` }));
    assertSameText(mergeTexts(inputs, options).text, expected);
    const files = inputs.map(({ name, text }) => folder.write(name, text));
    assertSameText((await collected((output) => mergeFiles(files, output, small(options)))).text, expected);
  }

  const found = async (name, text, options) =>
    (await collected((output) => findInFile(folder.write(name, text), output, small(options)))).text;

  it('sorts, checks, merges and searches JSON Lines by a member', async () => {
    const options = { keys: [{ field: 'user.id', by: 'number' }] };
    const text = (ids) => lines(ids.map((id) => JSON.stringify({ id: -id, user: { id } })));
    await assertSorts('a.jsonl', text(shuffled), options, text(ascending));
    const halves = [0, 1].map((rest) => text(ascending.filter((id) => id % 2 === rest)));
    await assertMerges('jsonl', halves, options, text(ascending));
    assert.equal(
      await found('a.jsonl', text(ascending), { ...options, key: '100', to: '99' }),
      text([99, 100]),
    );
    assert.equal(
      (await checkFile(folder.write('a.jsonl', text([1, 10, 9])), options)).disorder.place.line,
      3,
    );
  });

  it('keeps a footer at the bottom, and out of a search', async () => {
    const options = { by: 'number', footer: 2 };
    const text = (numbers) => `${lines(numbers)}\n7 rows`;
    await assertSorts('a.txt', text(shuffled), options, text(ascending));
    assert.equal(await found('a.txt', text(ascending), { ...options, key: '7' }), '7\n');
    await assertSorts('a.txt', 'b\na\n', { footer: 3 }, 'b\na\n');
    await assertMerges('txt', ['b\nend\n', 'a\nend\n'], { footer: 1 }, 'a\nb\nend\nend\n');
  });

  it('keeps a total row last only if it holds the sum', async () => {
    const options = { keys: [{ field: 'n', by: 'number' }], order: 'desc' };
    const rows = (numbers) => lines(numbers.map((n) => `"x\n${n}",${n}`));
    const sum = (COUNT * (COUNT + 1)) / 2;
    const [before, after] = [rows(shuffled), rows(ascending.toReversed())];
    await assertSorts('a.csv', `item,n\n${before}Total,${sum}\n`, options, `item,n\n${after}Total,${sum}\n`);
    await assertSorts(
      'a.csv',
      `item,n\n${before}Total,${sum + 1}\n`,
      options,
      `item,n\nTotal,${sum + 1}\n${after}`,
    );
    await assertSorts(
      'a.csv',
      `item,n\n${before}Total,${sum}\n`,
      { ...options, footer: 0 },
      `item,n\nTotal,${sum}\n${after}`,
    );
  });

  it('guesses from all the values, not from the first', async () => {
    const versions = (numbers) => numbers.map((n) => `${COUNT + 1}.${n}.0`);
    const text = lines([...shuffled.slice(0, 1500), ...versions(shuffled)]);
    const expected = lines([...shuffled.slice(0, 1500).sort((a, b) => a - b), ...versions(ascending)]);
    await assertSorts('a.txt', text, { by: 'auto', unique: true }, expected);
  });

  it('drops under a guessed order only what repeats letter for letter', async () => {
    const options = { by: 'auto', unique: true };
    const spelt = (numbers, ends) => lines(numbers.flatMap((n) => ends.map((end) => n + end)));
    const expected = spelt(ascending, ['.5', '.50']);
    await assertSorts('a.txt', spelt(shuffled, ['.5', '.50', '.5']), options, expected);
    await assertMerges('txt', [spelt(ascending, ['.5']), expected], options, expected);

    const repeated = `${expected}${COUNT}.5\n0.5\n`;
    assert.equal(checkText(repeated, options).disorder.fault.place.line, 2 * COUNT + 1);
    const { disorder } = await checkFile(folder.write('a.txt', repeated), small(options));
    assert.match(disorder.message, new RegExp(`:${2 * COUNT + 1}: .*repeats an earlier value`));
  });

  it('keeps two members with one name, unless they are the same', () =>
    assert.equal(
      sortText('b: 1\na: 1\na: 2\nb: 1\n', { by: 'auto', unit: 'block', unique: true }).text,
      'a: 1\na: 2\nb: 1\n',
    ));

  it('keeps entries whole where only a few have further lines', async () => {
    const entry = (n) => `${new Date(1000 * n).toISOString()} x${n % 997 ? '' : '\n  at y'}`;
    await assertSorts(
      'a.log',
      lines(shuffled.map(entry)),
      { by: 'auto', unit: 'auto' },
      lines(ascending.map(entry)),
    );
  });

  it('learns where the year turns from the whole log', async () => {
    const text = (month, seconds) =>
      lines(seconds.map((n) => `${month} ${new Date(1000 * n).toISOString().slice(11, 19)} x\n y`));
    const expected = text('Dec 31', ascending) + text('Jan  1', ascending);
    await assertSorts(
      'a.log',
      text('Jan  1', shuffled) + text('Dec 31', shuffled),
      { by: 'auto', unit: 'auto' },
      expected,
    );
  });
});
