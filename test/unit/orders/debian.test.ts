import { spawnSync } from 'node:child_process';
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { soup, sortLines } from '../text/support';
import { ascending, same } from './support';

describe('versions with an epoch', () => {
  it('agree with dpkg', function () {
    if (spawnSync('dpkg', ['--version']).status !== 0) this.skip();
    const part = soup([...'0019.+~aZ', 'rc', '10'], 4);
    const version = fc
      .tuple(fc.integer({ min: 1, max: 2 }), fc.nat(1), part, fc.array(part, { maxLength: 2 }))
      .map(([epoch, first, rest, revisions]) =>
        [`${epoch}:${first}${rest}`, ...revisions.map((one) => one || '0')].join('-'),
      );
    const versions = fc.sample(version, { seed: 20260301, numRuns: 100 });
    const sorted = sortLines([...versions, '99.0-1'], { by: 'version' });
    const distinct = new Set(sortLines(sorted, { by: 'version', unique: true }));
    const checks = sorted.slice(1).map((next, i) => {
      const claim = `'${sorted[i]}' ${distinct.delete(next) && next !== sorted[i] ? 'lt' : 'eq'} '${next}'`;
      return `dpkg --compare-versions ${claim} || echo ${claim}`;
    });
    assert.equal(spawnSync('sh', { input: checks.join('\n'), encoding: 'utf8' }).stdout, '');
  });

  it('come after every version without one', () =>
    ascending('version', [
      '2026.1',
      '1:1.0~rc1-1',
      'vim-1:1.0-1',
      '1:1.0-1+b1',
      '1:1.0a-1',
      '1:20230101-1',
      '2:0.9',
      '10:1.0',
    ]));

  it('have none in a name, a time or a zero', () =>
    same('version', ['3.12', '0:3.12', 'python3:3.12', '10:30:15 3.12', '9:30 3.12', 'a.txt:7:3.12']));

  it('count the numbers in a revision of Debian or Ubuntu', () =>
    ascending('version', [
      '1.0-1',
      '1.0-1+deb12u2',
      '1.0-1+deb12u10',
      '1.0-2ubuntu9',
      '1.0-2ubuntu10',
      '1.0-3',
      '1.0-10ubuntu1',
    ]));
});
