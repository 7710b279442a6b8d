import assert from 'node:assert/strict';
import fc from 'fast-check';
import ipaddr from 'ipaddr.js';
import { rangeText, ranges } from '../../../src/library/ranges';
import { check, expected, jobs, lines } from './model';

const DAY = 86_400_000;
const iso = (time) => new Date(time).toISOString();
const bytesOf = (value, length) => [...Buffer.from(value.toString(16).padStart(2 * length, '0'), 'hex')];
const ipv4 = (value) => ipaddr.fromByteArray(bytesOf(value, 4)).toString();
const ipv6 = (value) => ipaddr.fromByteArray(bytesOf(value, 16)).toRFC5952String();

/** Each maps the model's small integers onto values that cross a boundary of the kind. */
const KINDS = {
  integers: (n) => String(n),
  'negative integers': (n) => String(n - 20),
  'integers around 2^32': (n) => String(2 ** 32 - 20 + n),
  'integers around 2^53': (n) => String(2n ** 53n - 20n + BigInt(n)),
  'integers around -2^53': (n) => String(-(2n ** 53n) - 20n + BigInt(n)),
  hex: (n) => `0x0${(0xaf0 + n).toString(16)}`,
  'dates across a leap day': (n) => iso(Date.UTC(2024, 1, 10) + n * DAY).slice(0, 10),
  times: (n) => iso(Date.UTC(2024, 0, 1, 9, 40 + n)).slice(11, 16),
  'instants across a new year': (n) => `${iso(Date.UTC(2025, 11, 31, 23, 40 + n)).slice(0, 16)}Z`,
  'IPv4 across 128.0.0.0': (n) => ipv4(2 ** 31 - 20 + n),
  IPv6: (n) => ipv6((0x20010db8n << 96n) + 2n ** 64n - 20n + BigInt(n)),
};

describe('every operation on ranges, against sets of integers', () => {
  for (const [kind, print] of Object.entries(KINDS)) {
    it(`holds for ${kind}`, () => {
      const line = (item) =>
        Array.isArray(item)
          ? [`${print(item[0])} ${print(item[1])}`, ...item.slice(2)].join('\t')
          : print(item);
      check(
        fc.property(jobs, ({ lists, options }) => {
          const texts = lists.map((list) => lines(list.map(line)));
          assert.equal(rangeText(texts, options), lines(expected(lists, options).map(line)));
        }),
      );
    });
  }

  it('holds for half-open decimals, which are ordered as integers are', () => {
    const line = ([start, end, ...detail]) =>
      [[start, end].map((n) => ((n - 20) / 8).toFixed(3)).join(' '), ...detail].join('\t');
    const fitting = jobs.filter(({ options }) => options.op !== 'expand' && options.bounds === 'half-open');
    check(
      fc.property(fitting, ({ lists, options }) => {
        const texts = lists.map((list) => lines(list.map(line)));
        const result = rangeText(texts, { ...options, gap: (options.gap ?? 0) / 8 });
        assert.equal(result, lines(expected(lists, options).map(line)));
      }),
    );
  });

  it('holds for each label by itself, with the labels in byte order', () => {
    const labels = ['Z', 'chr1', 'chr10', 'chr2', 'é'];
    const labelOf = ([start, end]) => labels[(start + end) % labels.length];
    const line = (label, item) => [label, item].flat().join('\t');
    check(
      fc.property(jobs, ({ lists, options }) => {
        const texts = lists.map((list) => lines(list.map((range) => line(labelOf(range), range))));
        const results = labels.flatMap((label) => {
          const own = lists.map((list) => list.filter((range) => labelOf(range) === label));
          return expected(own, options).map((item) => line(label, item));
        });
        assert.equal(rangeText(texts, options), lines(results));
      }),
    );
  });

  it('holds for tables, whatever the order of their columns', () => {
    const COLUMNS = ['from', 'to', 'room', 'note'];
    const layouts = fc.tuple(fc.shuffledSubarray(COLUMNS, { minLength: 4 }), fc.constantFrom(',', ';', '\t'));
    const merging = jobs.filter(({ options }) =>
      ['merge', 'gaps', 'intersect', 'subtract'].includes(options.op),
    );
    check(
      fc.property(merging, layouts, ({ lists, options }, [columns, delimiter]) => {
        const rowOf = ([from, to], room) =>
          columns.map((name) => ({ from, to, room, note: '"a,;\t""\nb"' })[name]);
        const rowsOf = (list) => [
          columns,
          ...list.flatMap((range) => ['B', '"A"'].map((room) => rowOf(range, room))),
        ];
        const texts = lists.map((list) => lines(rowsOf(list).map((row) => row.join(delimiter))));
        const rows = ['A', 'B'].flatMap((room) => expected(lists, options).map((range) => [room, ...range]));
        const header = ['room', 'from', 'to', ...(options.count ? ['count'] : [])];
        const result = rangeText(texts, { ...options, group: 'room' });
        assert.equal(result, lines([header, ...rows].map((row) => row.join(delimiter))));
      }),
    );
  });

  it('holds for the library’s pairs', () => {
    check(
      fc.property(jobs, ({ lists, options: { op, bounds, gap, touching } }) => {
        const operations = ranges({ bounds });
        const all = lists.flat();
        const results = {
          sort: () => operations.sort(all),
          merge: () => operations.merge(all, { gap, touching }),
          gaps: () => operations.gaps(all, { gap, touching }),
          intersect: () => operations.intersect(...lists),
          overlapping: () => operations.overlapping(...lists),
          apart: () => operations.apart(...lists),
          subtract: () => operations.subtract(...lists),
          compare: () =>
            operations
              .compare(...lists)
              .map(({ range, lists }) => [...range, lists.map((i) => i + 1).join()]),
          lanes: () => operations.lanes(all).map(({ item, lane }) => [...item, lane]),
          expand: () => [...operations.expand(all)],
        };
        assert.deepEqual(results[op](), expected(lists, { op, bounds, gap, touching }));
      }),
      600,
    );
  });

  for (const [family, base, width, print] of [
    ['IPv4', 2n ** 32n - 256n, 32, ipv4],
    ['IPv6', 0xfe80n << 112n, 128, ipv6],
  ]) {
    it(`gives the fewest ${family} blocks`, () => {
      const block = fc.tuple(fc.nat(255), fc.nat(6)).map(([at, bits]) => [(at >> bits) << bits, bits]);
      const line = ([at, bits]) => `${print(base + BigInt(at))}/${width - bits}`;
      check(
        fc.property(fc.array(block, { maxLength: 30, size: 'max' }), (blocks) => {
          const isCovered = (value) => blocks.some(([at, bits]) => value >= at && value < at + 2 ** bits);
          const fewest = (at, bits) => {
            if (Array.from({ length: 2 ** bits }, (_, i) => at + i).every(isCovered)) return [[at, bits]];
            return bits === 0 ? [] : [...fewest(at, bits - 1), ...fewest(at + 2 ** (bits - 1), bits - 1)];
          };
          assert.equal(rangeText(lines(blocks.map(line))), lines(fewest(0, 8).map(line)));
        }),
      );
    });
  }
});

describe('IPv6 addresses in ranges', () => {
  it('are accepted, refused and printed as ipaddr.js does', () => {
    const groups = fc.array(fc.constantFrom('0', '0', '00', '1', 'db8', 'ffff', '', '12345'), {
      minLength: 3,
      maxLength: 9,
    });
    check(
      fc.property(groups, (parts) => {
        const text = parts.join(':');
        const read = () => rangeText(`${text}/128`, { kind: 'ip' });
        if (ipaddr.IPv6.isValid(text) && parts.every((part) => part.length < 5) && !text.includes(':::')) {
          assert.equal(read(), `${ipaddr.parse(text).toRFC5952String()}/128`);
        } else assert.throws(read, { code: 'input' });
      }),
      1000,
    );
  });

  it('may end in an IPv4 address', () => assert.equal(rangeText('::ffff:1.2.3.4/127'), '::ffff:102:304/127'));
});

describe('the library’s ranges', () => {
  const letters = ranges({
    parse: (text) => text.split('-'),
    print: (start, end) => `${start}-${end}`,
    next: (letter) => String.fromCharCode(letter.charCodeAt(0) + 1),
    previous: (letter) => String.fromCharCode(letter.charCodeAt(0) - 1),
  });

  it('step through the caller’s own values', () => {
    assert.deepEqual(letters.merge(['x-z', 'a-c', 'd-f', 'i-k'], { gap: 2 }), ['a-k', 'x-z']);
    assert.deepEqual(letters.subtract(['a-z'], new Set(['m-m'])), ['a-l', 'n-z']);
  });

  it('follow the caller’s comparison', () => {
    const byLength = ranges({ compare: (a, b) => a.length - b.length, bounds: 'half-open' });
    assert.deepEqual(
      byLength.merge([
        ['zz', 'aaaa'],
        ['z', 'mmm'],
      ]),
      [['z', 'aaaa']],
    );
  });

  it('stay exact at the greatest safe integer, and with bigints', () => {
    const most = Number.MAX_SAFE_INTEGER;
    assert.deepEqual(ranges().merge([[1, most]]), [[1, most]]);
    assert.deepEqual(
      ranges().gaps([
        [0n, 2n ** 70n],
        [2n ** 70n + 2n, 2n ** 71n],
      ]),
      [[2n ** 70n + 1n, 2n ** 70n + 1n]],
    );
  });

  it('expand lazily', () => {
    const [first, second] = ranges().expand([[1, 1e15]]);
    assert.deepEqual([first, second], [1, 2]);
  });

  it('refuse what they cannot do, and say why', () => {
    assert.throws(
      () =>
        ranges().merge([
          [1, 2],
          [4, 3],
        ]),
      /index 1 of list 0 ends before it starts/,
    );
    assert.throws(() => ranges().subtract([], [[1, NaN]]), /index 0 of list 1 is no pair/);
    assert.throws(() => ranges().merge([[1.5, 2.5]]), /next and previous.*half-open/);
    assert.throws(() => ranges().merge(5), /must be iterable/);
    assert.throws(() => ranges().merge([], { gap: -1 }), /gap cannot be -1/);
    assert.throws(() => ranges({ parse: 'yes' }), /must be a function/);
    assert.throws(() => rangeText(['1-2\n', '3-4\nsoon\n']), /text 2:2: "soon"/);
  });
});
