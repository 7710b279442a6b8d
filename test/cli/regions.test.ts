import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { root } from '../../scripts/lib/project';
import { riffle } from '../support/riffle';

const region = (body) => `# keep-sorted start\n${body}# keep-sorted end\n`;
const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
const latin1 = (text) => Buffer.from(text, 'latin1');

describe('riffle keep-sorted', () => {
  it('keeps the encoding and the line endings, passes over binary files, and goes on after a missing one', async () => {
    const files = (body) => ({
      'wide.txt': utf16(region(body)),
      'western.txt': latin1(`caf\xe9\n${region(body)}`),
      'mac.txt': latin1(region(body).trimEnd().replaceAll('\n', '\r')),
      'a.png': latin1(`\x89PNG\n${region('b\na\n')}`),
      'a.bin': latin1(`\0\n${region('b\na\n')}`),
    });
    const given = files('b\na\n');
    const run = await riffle(['keep-sorted', 'missing.txt', ...Object.keys(given)], { files: given });
    assert.deepEqual(run.files, files('a\nb\n'));
    assert.match(run.stderr, /^riffle: missing\.txt: [^\n]*\n$/);
    assert.equal(run.status, 2);
  });

  it("finds this project's own lists sorted", async () => {
    const inSource = fs
      .readdirSync(path.join(root, 'src'), { recursive: true })
      .map((name) => path.join('src', name));
    const marked = [...fs.readdirSync(root), ...inSource]
      .map((name) => path.join(root, name))
      .filter(
        (file) =>
          fs.statSync(file).isFile() &&
          /^ *(?:#|\/\/) keep-sorted start/m.test(fs.readFileSync(file, 'utf8')),
      );
    assert.ok(marked.length >= 4);
    const { status, stderr } = await riffle(['keep-sorted', '--check', ...marked]);
    assert.deepEqual({ status, stderr }, { status: 0, stderr: '' });
  });

  it('filters standard input', async () => {
    const run = await riffle(['keep-sorted', '-'], { input: `z\n${region('b\na\n')}` });
    assert.deepEqual([run.status, run.stdout, run.stderr], [0, `z\n${region('a\nb\n')}`, '']);
  });
});
