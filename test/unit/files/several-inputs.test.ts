import assert from 'node:assert/strict';
import iconv from 'iconv-lite';
import { mergeTexts } from '../../../src/core/merge/merge-texts';
import { mergeFiles, sortFiles } from '../../../src/files';
import { useFolder } from '../../support/folder';
import { collected } from './collected';

const PADDING = 'a\n'.repeat(100_000);
const linesIn = (bytes) => bytes.toString('latin1').split('\n').sort();

describe('several inputs', () => {
  const folder = useFolder();
  function run(job, files, options = {}) {
    const inputs = Object.entries(files).map(([name, content]) => folder.write(name, content));
    return collected((output) => job(inputs, output, options));
  }

  it('keep their paragraphs apart', async () => {
    const files = { a: 'd\n\nb', b: '', c: 'a\n\n', d: 'c\n' };
    assert.equal((await run(sortFiles, files, { unit: 'paragraph' })).text, 'a\n\nb\n\nc\n\nd\n');
  });

  it('of items say what stood around a later list', async () => {
    const { text, notes } = await run(mergeFiles, { a: 'x = [1, 3]\n', b: 'y = [2, 4]\n' }, { unit: 'item' });
    assert.deepEqual([text, notes], ['x = [1, 2, 3, 4]\n', ['left out "y = ["']]);
  });

  describe('and their encodings', () => {
    for (const [name, ...contents] of [
      [
        'one code page, of which one shows little',
        ['Иван Петров\nАнна Смирнова\n', 'cp1251'],
        ['Юлия\n', 'cp1251'],
      ],
      [
        'two code pages',
        ['привет Москва\nкоторый человек\n', 'koi8-r'],
        ['ありがとう\nファイル\n', 'shiftjis'],
      ],
      ['a code page that shows late', ['café\n', 'cp1252'], [`${PADDING}Łódź żółć\n`, 'cp1250']],
      ['ASCII and a code page', ['plain\n', 'ascii'], ['Größe\n', 'cp1252']],
    ]) {
      it(`keep their bytes: ${name}`, async () => {
        const [a, b] = contents.map(([text, encoding]) => iconv.encode(text, encoding));
        for (const files of [
          { a, b },
          { b, a },
        ]) {
          const { bytes, notes } = await run(sortFiles, files);
          assert.deepEqual(linesIn(bytes), linesIn(Buffer.concat([a, b])));
          assert.match(notes.join(), /^read as /);
        }
      });
    }

    for (const [name, b] of [
      ['UTF-8', 'é\n'],
      ['UTF-8 that shows late', `${PADDING}é\n`],
      ['UTF-16', Buffer.from('\ufeffb\n', 'utf16le')],
    ]) {
      it(`are refused where a guessed code page meets ${name}`, async () => {
        const a = iconv.encode('Größe\n', 'cp1252');
        for (const job of [sortFiles, mergeFiles]) {
          await assert.rejects(
            run(job, { a, b }),
            /a: It seems to be in windows-1252, but .*b is in UTF.*encoding/,
          );
        }
      });
    }

    it('are converted once the code page is named', async () => {
      const files = { a: '\ufeffя\n', b: iconv.encode('ж\n', 'cp1251') };
      assert.equal((await run(sortFiles, files, { encoding: 'cp1251' })).text, '\ufeffж\nя\n');
    });
  });

  describe('and their tops', () => {
    const stamp = (hour) => `2026-01-01 ${hour}:00:00 up\n`;
    for (const [name, files, options, expected, note] of [
      [
        'keep different headers',
        { a: 'North\nb\n', b: 'South\na\n' },
        { header: 1 },
        'North\nSouth\na\nb\n',
        /^$/,
      ],
      [
        'keep the banners of logs',
        { a: `boot A\n${stamp(11)}`, b: `boot B\n${stamp(10)}` },
        { unit: 'log', by: 'date' },
        `boot A\nboot B\n${stamp(10)}${stamp(11)}`,
        /kept on top$/,
      ],
      [
        'say that a repeat is left out',
        { a: 'Name\nb\n', b: 'Name\na\n' },
        { header: 1 },
        'Name\na\nb\n',
        /repeated header of .*b left out/,
      ],
      [
        'quote the title of a later table',
        { 'a.csv': 'North\n\nname,n\nb,1\n', 'b.csv': 'South\n\nname,n\na,2\n' },
        {},
        'North\n\nname,n\na,2\nb,1\n',
        /left out "South" from the top of .*b\.csv/,
      ],
    ]) {
      it(`${name}, in a sort and in a merge of files or texts`, async () => {
        const texts = Object.entries(files).map(([file, text]) => ({ file, name: file, text }));
        const { text, summary } = mergeTexts(texts, options);
        const results = [
          { text, ...summary },
          await run(mergeFiles, files, options),
          await run(sortFiles, files, options),
        ];
        for (const result of results) {
          assert.equal(result.text, expected);
          assert.match(result.notes.join('; '), note);
        }
      });
    }
  });
});
