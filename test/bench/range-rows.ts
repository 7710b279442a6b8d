import assert from 'node:assert/strict';
import { duckDb, gnuSort, need, riffle } from './peers';
import { linesOf, made, type Row } from './row';

const MERGE = 'ranges merge';

/** A stay begins a new island unless an earlier one in its room lasts until the day before. */
const ISLANDS = `
  WITH stays AS (SELECT * FROM read_csv('$1', header = false, names = ['room', 'opens', 'ends'])),
  reached AS (SELECT *, max(ends) OVER (PARTITION BY room ORDER BY opens, ends
    ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING) AS reach FROM stays),
  islands AS (SELECT *, count(*) FILTER (reach IS NULL OR opens > reach + 1)
    OVER (PARTITION BY room ORDER BY opens, ends) AS island FROM reached)
  SELECT room, min(opens) AS opens, max(ends) FROM islands GROUP BY room, island ORDER BY room, opens`;

/** The /64 networks in a file of blocks within 2001:db8::/32, as numbers. */
async function networksIn(file) {
  const networks = [];
  for await (const line of linesOf(file)) {
    const [, , high, low] = line.split(/[:/]/).map((group) => parseInt(group || '0', 16));
    const count = 2 ** (64 - Number(line.split('/')[1]));
    for (let i = 0; i < count; i++) networks.push(high * 65536 + low + i);
  }
  return networks;
}

export const RANGE_ROWS: Row[] = [
  {
    id: 'bed',
    work: 'BED merge',
    inputs: made('bed', 5e6),
    args: MERGE,
    peers() {
      need('bedtools');
      return gnuSort('-k1,1 -k2,2n', { name: 'sort, bedtools', then: '| bedtools merge' });
    },
  },
  {
    id: 'ip',
    work: 'IPv4 merge',
    inputs: made('ip', 3e6),
    args: MERGE,
    peers() {
      need('iprange');
      return [{ name: 'iprange', command: 'iprange "$@"' }];
    },
  },
  {
    id: 'ipv6',
    work: 'IPv6 merge',
    inputs: made('ipv6', 2e6),
    peerInputs: made('ip', 2e6),
    args: MERGE,
    peers: () => [riffle(MERGE, 'our IPv4')],
    async agree(ours, _, input) {
      const expected = Float64Array.from(new Set(await networksIn(input))).sort();
      assert.deepEqual(Float64Array.from(await networksIn(ours)), expected);
    },
  },
  {
    id: 'stays',
    work: 'Date ranges by label',
    inputs: made('stays', 2e6),
    args: MERGE,
    peers: () => duckDb(ISLANDS),
  },
];
