import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { closeAll, marked, open, run, unmarked } from './support/documents';

describe('ranges in the editor', () => {
  after(closeAll);

  for (const [name, text, options, expected] of [
    ['the document, with its comments', '# ports\n4-9 # b\n1-5\n', {}, '«»# ports\n1-9 # b\n'],
    ['selected lines', 'a\n«4-9\n1-5»\nb\n', {}, 'a\n«1-9»\nb\n'],
    ['CRLF', '«4-9\r\n12\r\n1-5\r\n»b', {}, '«1-9\r\n12»\r\nb'],
    ['part of a line', 'print(«7-9,1,2,3») # pages', {}, 'print(«1-3,7-9») # pages'],
    ['each of several selections', '«1\n2»\nand\n«3\n4»', {}, '«1-2»\nand\n«3-4»'],
    ['each of several lists', 'a = «1,2,3»\nb = «5, 4»', {}, 'a = «1-3»\nb = «4-5»'],
    ['single ranges on scattered lines', '«4-9»\nx\n«1-5»\ny', {}, '«1-9»\nx\ny'],
    ['with a gap', '«1-3\n6-7»', { gap: 2 }, '«1-7»'],
    ['sort', '«9-12 x\n1-3 y»\n', { op: 'sort' }, '«1-3 y\n9-12 x»\n'],
    ['expand inside a line', 'ids = [«1-3»];', { op: 'expand' }, 'ids = [«1, 2, 3»];'],
    ['intersect', '«1-5\n8-12»\n\n«4-9\n20»\nz', { op: 'intersect' }, '«4-5\n8-9»\n\nz'],
    ['subtract a line from a line', '«1-10»\n«5»\n', { op: 'subtract' }, '«1-4\n6-10»\n'],
    ['overlapping', '«8-9 b\n1-2 c\n3-5 a»\n\n«5-8»\n', { op: 'overlapping' }, '«3-5 a\n8-9 b»\n\n5-8\n'],
    ['text after the ranges, for a caller', '«9:00-10:30 standup\n10:00-11:00 review»', {}, '«9:00-11:00»'],
    [
      'named columns',
      '«to,room,from,eur\n5,A,1,1.10\n9,A,4,2.20»',
      { group: 'room', aggregate: 'eur:sum' },
      '«room,from,to,eur_sum\nA,1,9,3.30»',
    ],
    ['subtract inside lines', 'a: «1-10»\nb: «5»\n', { op: 'subtract' }, 'a: «1-4, 6-10»\nb: 5\n'],
  ]) {
    it(`${name}, as one undo step`, async () => {
      const editor = await open(text);
      await run('op' in options ? 'riffle.ranges' : 'riffle.mergeRanges', options);
      assert.equal(await marked(editor), expected);
      await run('undo');
      assert.equal(editor.document.getText(), unmarked(text));
    });
  }

  for (const [op, text, report] of [
    ['gaps', '# busy\n1 3\n7 9\n', '4 6\n'],
    ['lanes', '2 3\n1 5\n', '1 5\t1\n2 3\t2\n'],
    ['compare', '«1 5»\n«4 8»\n', '1 3\t1\n4 5\t1,2\n6 8\t2\n'],
  ]) {
    it(`${op} opens a new document and leaves the text alone`, async () => {
      const { document } = await open(text);
      await run('riffle.ranges', { op });
      assert.equal(vscode.window.activeTextEditor.document.getText(), report);
      assert.equal(document.getText(), unmarked(text));
    });
  }

  for (const [name, text, options, message] of [
    ['a line that is no range', 'a\n«1-2\nsoon»', {}, /^line 3: "soon"/],
    ['a fault in the second of two selections', '«1\n2»\n\n«3\n9-4»', {}, /^line 5: "9-4"/],
    ['a fault among scattered lines', '«1-2»\n\nx\n«9-4»', {}, /^line 4: "9-4"/],
    ['fragments that are no lists', '«1-5» or «4-9»', {}, /Select the list as a whole/],
    ['one selection to subtract', '1-5\n', { op: 'subtract' }, /two selections/],
    ['more values than an editor should hold', '0-1000000', { op: 'expand' }, /more than 1,000,000 values/],
    ['an unknown operation', '1-5\n', { op: 'join' }, /op cannot be "join"/],
  ]) {
    it(`refuses ${name}, and changes nothing`, async () => {
      const { document } = await open(text);
      await assert.rejects(run('riffle.ranges', options), { message });
      assert.equal(document.getText(), unmarked(text));
    });
  }

  it('joins the text after the ranges for a person', async () => {
    const { document } = await open('10:00-11:00 review\n13:00-14:00\n09:00-10:30 standup\n');
    await run('riffle.mergeRanges');
    assert.equal(document.getText(), '09:00-11:00 standup,review\n13:00-14:00\n');
  });

  it('leaves a person’s VCF alone, and opens the BED that it gives', async () => {
    const text = '##fileformat=VCFv4.2\nchr1\t100\t.\tGT\tC\t.\t.\t.\n';
    const { document } = await open(text);
    await run('riffle.mergeRanges');
    assert.equal(vscode.window.activeTextEditor.document.getText(), 'chr1\t99\t101\n');
    assert.equal(document.getText(), text);
  });

  it('merges a long text in a worker', async () => {
    const { document } = await open(Array.from({ length: 30_000 }, (_, i) => `${30_000 - i}\n`).join(''));
    await run('riffle.mergeRanges');
    assert.equal(document.getText(), '1-30000\n');
  });
});
