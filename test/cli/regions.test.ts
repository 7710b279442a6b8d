import assert from 'node:assert/strict';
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

  it('filters standard input', async () => {
    const run = await riffle(['keep-sorted', '-'], { input: `z\n${region('b\na\n')}` });
    assert.deepEqual([run.status, run.stdout, run.stderr], [0, `z\n${region('a\nb\n')}`, '']);
  });
});
