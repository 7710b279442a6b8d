import assert from 'node:assert/strict';
import fs from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { mergeFiles, sortFiles } from '../../../src/files';
import { useFolder } from '../../support/folder';
import { joined, plainSort, seeded } from '../../support/lines';
import { collected } from './collected';

const WESTERN = ['école', 'Zürich', 'garçon', 'apple', 'niño', 'the', 'café', 'and', 'Größe', 'with'];
const RUSSIAN = ['привет', 'Москва', 'яблоко', 'который', 'время', 'человек', 'ёлка', 'работа'];
const CZECH = ['Kašpar', 'Růžena', 'Novák', 'Dvořák', 'Beneš', 'Blažek', 'Marek', 'Hruška'];
const JAPANESE = ['ソート', '表示', '東京', 'ありがとう', 'これは', 'ファイル', 'です'];
const ASTRAL = ['😀', '𝒜', 'é', '中', 'a'];

/** Long enough that characters and line endings fall across many a buffer's end. */
function sentences(words) {
  const { pick } = seeded(4);
  return Array.from({ length: 9000 }, () => `${pick(words)} ${pick(words)} ${pick(words)}`);
}

const encoded = (name, addBOM?) => (text) => iconv.encode(text, name, { addBOM });
const ending = (end) => (text) => Buffer.from(text.replaceAll('\n', end));

describe('files as people save them', () => {
  const folder = useFolder();
  const sort = (content, options = {}) =>
    collected((output) => sortFiles([folder.write('a.txt', content)], output, { memory: '64K', ...options }));

  for (const [name, words, save, options, note] of [
    ['UTF-8 with a mark', ASTRAL, encoded('utf8', true)],
    ['UTF-16 LE', ASTRAL, encoded('utf16le', true)],
    ['UTF-16 BE', ASTRAL, encoded('utf16be', true)],
    ['UTF-16 without a mark', WESTERN, encoded('utf16le', false), {}, 'read as UTF-16 LE'],
    ['Windows-1252, detected', WESTERN, encoded('windows-1252'), {}, 'read as windows-1252'],
    ['Windows-1251, detected', RUSSIAN, encoded('windows-1251'), {}, 'read as windows-1251'],
    ['UTF-16 without a mark, in Cyrillic', RUSSIAN, encoded('utf16le', false), {}, 'read as UTF-16 LE'],
    [
      'UTF-16 without a mark, in Japanese',
      [...JAPANESE, '上'],
      encoded('utf16be', false),
      {},
      'read as UTF-16 BE',
    ],
    ['code page 866, detected', RUSSIAN, encoded('cp866'), {}, 'read as cp866'],
    ['code page 850, detected', WESTERN, encoded('cp850'), {}, 'read as cp850'],
    ['ISO 8859-2, detected', CZECH, encoded('iso-8859-2'), {}, 'read as iso-8859-2'],
    ['Shift JIS, detected', JAPANESE, encoded('shiftjis'), {}, 'read as Shift_JIS'],
    ['code page 866, named', RUSSIAN, encoded('cp866'), { encoding: 'cp866' }],
    ['CRLF', ASTRAL, ending('\r\n')],
    ['CR', ASTRAL, ending('\r')],
    ['no final newline', ASTRAL, (text) => Buffer.from(text.slice(0, -1))],
    ['CRLF and no final newline', ASTRAL, (text) => ending('\r\n')(text.slice(0, -1))],
    ['UTF-16 with CR', WESTERN, (text) => encoded('utf16be', true)(text.replaceAll('\n', '\r'))],
  ]) {
    it(`${name} sorts like the clean file, and stays as it was saved`, async () => {
      const lines = sentences(words);
      const { bytes, notes } = await sort(save(joined(lines)), options);
      assert.ok(bytes.equals(save(joined(plainSort(lines, { by: 'text' })))));
      assert.deepEqual(notes, note ? [note] : []);
    });
  }

  it('lets each line keep its own ending', async () => {
    assert.equal((await sort('c\r\nb\na\r\n')).text, 'a\r\nb\nc\r\n');
  });

  it('passes bytes that are no text through, in every encoding', async () => {
    const { below } = seeded(8);
    const noise = Array.from(
      { length: 3000 },
      () => `word ${String.fromCharCode(128 + below(128), 64 + below(192))}`,
    );
    for (const encoding of [undefined, 'utf-8', 'windows-1252', 'shiftjis', 'gbk']) {
      const { bytes } = await sort(Buffer.from(joined(noise), 'latin1'), { encoding });
      assert.deepEqual(bytes.toString('latin1').split('\n').sort(), [...noise, ''].sort(), encoding);
    }
    const halves = await sort(Buffer.from('\ufeffb\ud800\na\udc00\n', 'utf16le'));
    assert.equal(halves.bytes.toString('utf16le'), '\ufeffa\udc00\nb\ud800\n');
  });

  it('reads and writes gzip by the name, spaces and accents in it or not', async () => {
    const input = folder.write('année 2026.CSV.GZ', gzipSync('name,n\nb,1\na,2\n'));
    await sortFiles([input], input, { keys: [{ field: 'name' }] });
    assert.equal(gunzipSync(fs.readFileSync(input)).toString(), 'name,n\na,2\nb,1\n');
  });

  it('refuses gzip that is cut short, and keeps the older output', async () => {
    const input = folder.write('a.gz', gzipSync(joined(sentences(WESTERN))).subarray(0, -100));
    await assert.rejects(sortFiles([input], folder.write('out', 'old'), {}), /a\.gz: .*damaged/);
    assert.equal(folder.read('out'), 'old');
  });

  it('merges inputs that differ in encoding into that of the first', async () => {
    const inputs = [folder.write('a', encoded('utf16le', true)('a\né\n')), folder.write('b', '\ufeffb\nñ\n')];
    const { bytes, notes } = await collected((output) => mergeFiles(inputs, output, {}));
    assert.equal(bytes.toString('utf16le'), '\ufeffa\nb\né\nñ\n');
    assert.match(notes.join(), /all written as UTF-16 LE/);
  });

  it('refuses UTF-32, with a mark or without', async () => {
    for (const save of [encoded('utf32le', true), encoded('utf32le', false), encoded('utf32be', false)]) {
      await assert.rejects(sort(save('pear\napple\n')), /This is UTF-32/);
    }
  });

  for (const [kind, start] of [
    ['spreadsheet', 'PK\x03\x04\x14\0'],
    ['image', '\x89PNG\r\n\x1a\n'],
    ['binary file, not text', ''],
  ]) {
    it(`refuses with "${kind}"`, async () => {
      const { below } = seeded(2);
      const noise = Buffer.from(Array.from({ length: 4000 }, () => below(256)));
      await assert.rejects(sort(Buffer.concat([Buffer.from(start, 'latin1'), noise])), new RegExp(kind));
    });
  }
});
