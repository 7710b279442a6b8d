import assert from 'node:assert/strict';
import fc from 'fast-check';
import ipaddr from 'ipaddr.js';
import semver from 'semver';
import { sortText } from '../../../src/core/sort/sort-text';
import { check, lines, sortLines, soup } from '../text/support';

describe('the version order', () => {
  const part = fc.oneof(
    fc.nat(2),
    fc.nat(300),
    fc.maxSafeNat().map((n) => Math.floor(n / 2)),
  );
  const identifier = fc.oneof(part, fc.constantFrom('alpha', 'rc', 'rc1', 'rc10', 'RC', 'a-b', '-', '0a'));
  const version = fc
    .tuple(
      fc.constantFrom('', 'v'),
      part,
      part,
      part,
      fc.array(identifier, { maxLength: 3 }),
      fc.constantFrom('', '+build.5'),
    )
    .map(
      ([v, major, minor, patch, pre, build]) =>
        `${v}${major}.${minor}.${patch}${pre.length ? `-${pre.join('.')}` : ''}${build}`,
    );

  it('agrees with semver', () =>
    check(
      fc.property(fc.array(version, { size: 'medium' }), (versions) => {
        assert.deepEqual(sortLines(versions, { by: 'version' }), versions.toSorted(semver.compare));
      }),
    ));

  it('takes any number of parts, and the suffixes of other schemes', () => {
    const ordered = [
      '1.0.dev3',
      '1.0a1',
      '1.0b2',
      '1.0rc1',
      '1.0 rc 2',
      '1.0~rc.3',
      '1.0rc10',
      '1',
      '1.0.post1',
      '1.0.0.1',
      '1.1.1',
      '1.1.1w',
      'python3 1.2',
      '1.8.0_91',
      '1.8.0_202',
      'v2-rc.1.5',
      '2',
      'x@10.0.0',
      '590-2.1',
    ];
    assert.deepEqual(sortLines(ordered.toReversed(), { by: 'version' }), ordered);
  });
});

describe('the ip order', () => {
  const block = (address, width) =>
    fc
      .tuple(address, fc.option(fc.nat(width)))
      .map(([text, prefix]) => (prefix === null ? text : `${text}/${prefix}`));
  const keyOf = (text) => {
    const [address, prefix] = text.split('/');
    const bytes = ipaddr.parse(address).toByteArray();
    return Buffer.from([bytes.length, ...bytes, Number(prefix ?? 8 * bytes.length)]);
  };
  // ipaddr.js reads the obsolete `::1.2.3.4` as `::ffff:1.2.3.4`.
  const ipV6 = fc.ipV6().filter((text) => !/^::\d+\./.test(text));

  it('agrees with ipaddr.js', () =>
    check(
      fc.property(
        fc.array(fc.oneof(block(fc.ipV4(), 32), block(ipV6, 128)), { size: 'medium' }),
        (blocks) => {
          assert.deepEqual(
            sortLines(blocks, { by: 'ip' }),
            blocks.toSorted((a, b) => Buffer.compare(keyOf(a), keyOf(b))),
          );
        },
      ),
    ));

  it('accepts every address that ipaddr.js does', () =>
    check(
      fc.property(
        soup([':', '::', '1', 'a', 'ff:', '0:0:'], 10).filter((text) => ipaddr.IPv6.isValid(text)),
        (text) => {
          assert.equal(sortText(text, { by: 'ip' }).summary.unparsed, 0);
        },
      ),
      100,
    ));

  it('finds an address inside a line', () => {
    const ordered = [
      'allow 9.0.0.0/255.0.0.0;',
      'addr:9.0.0.0/9',
      '010.0.0.2:8080',
      '"10.0.0.10",',
      '[::1]:80',
      'fe80::1%eth0',
    ];
    assert.deepEqual(sortLines(ordered.toReversed(), { by: 'ip' }), ordered);
  });

  it('takes no near miss for an address', () => {
    const misses = [
      '256.1.1.1',
      '1.2.3',
      '1.2.3.4.5',
      '10:30:15',
      'std::cafe',
      '1::2::3',
      'aa:bb:cc:dd:ee:ff',
      '12345::1',
    ];
    assert.equal(sortText(lines(misses), { by: 'ip' }).summary.unparsed, misses.length);
  });
});

describe('the length order', () => {
  it('counts code points', () =>
    check(
      fc.property(fc.array(soup([...'aé€😀'], 300)), (texts) => {
        assert.deepEqual(
          sortLines(texts, { by: 'length' }),
          texts.toSorted((a, b) => [...a].length - [...b].length),
        );
      }),
      50,
    ));
});
