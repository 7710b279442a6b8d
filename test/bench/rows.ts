// What is measured against what. Counts of lines are for the standard size, and scale with the size asked for.
import assert from 'node:assert/strict';
import { createReadStream } from 'node:fs';
import { createInterface } from 'node:readline';
import { CLI } from '../support/process';
import { derived, generated } from './inputs';
import { shell, type Contender } from './measure';
import { duckDb, englishLocale, gnuSort, need } from './peers';

export interface Row {
  /** For the command line. */
  id: string;
  work: string;
  inputs(lines: (count: number) => number): string[];
  /** Riffle's arguments, before the inputs. */
  args: string;
  /** Ways to run the peer, of which the fastest counts. Throws if the peer cannot be had. */
  peers(): Contender[];
  /** Throws unless the two results agree. By default they must be the same bytes. */
  agree?(ours: string, theirs: string): unknown;
}

export const riffle = (args) => ({
  name: `riffle ${args}`,
  command: `"${process.execPath}" "${CLI}" ${args} "$@"`,
});

const made = (kind, count) => (lines) => [generated(kind, lines(count))];
const words = made('words', 10e6);
const log = made('log', 4e6);
const numbers = made('number', 10e6);
const fromWords = (label, command) => (lines) => derived(words(lines)[0], label, command);

const BYTES = 'sort --by bytes';
const ownBytes = () => [riffle(BYTES)];
/** For a peer whose order is rightly another. */
const sameLines = (ours, theirs) =>
  shell('[ "$(sort "$1" | cksum)" = "$(sort "$2" | cksum)" ]', ours, theirs);

export const LARGE: Row = {
  id: 'large',
  work: 'words by bytes, both in 256 MB at most',
  inputs: words,
  args: `${BYTES} -S 256M`,
  peers: () => gnuSort('', { buffers: ['32M', '256M'] }),
};

export const ROWS: Row[] = [
  LARGE,
  { id: 'words', work: 'words by bytes', inputs: words, args: BYTES, peers: gnuSort },
  { id: 'log', work: 'log by bytes', inputs: log, args: BYTES, peers: gnuSort },
  {
    id: 'text',
    work: 'words by text',
    inputs: words,
    args: 'sort',
    peers: () => gnuSort('', { env: englishLocale(), buffers: ['32M', '256M'] }),
    // The C library weighs a space differently, so the order is held to the collator.
    async agree(ours, theirs) {
      sameLines(ours, theirs);
      const { compare } = new Intl.Collator('en');
      let previous = '';
      for await (const line of createInterface(createReadStream(ours))) {
        assert.ok(compare(previous, (previous = line)) <= 0);
      }
    },
  },
  { id: 'number', work: 'numbers', inputs: numbers, args: 'sort --by number', peers: () => gnuSort('-n') },
  {
    id: 'number-duckdb',
    work: 'numbers',
    inputs: numbers,
    args: 'sort --by number',
    peers: () =>
      duckDb(`SELECT n FROM read_csv('$1', header = false, columns = {n: 'VARCHAR'}) ORDER BY n::DOUBLE`, {
        header: false,
      }),
    // DuckDB is not stable, so 1.5 and 1.50 may change places.
    agree(ours, theirs) {
      sameLines(ours, theirs);
      shell('sort -c -s -n "$1"', ours);
    },
  },
  {
    id: 'csv',
    work: 'csv by bytes, then number descending',
    inputs: made('csv', 4e6),
    args: 'sort -k b:bytes -k n:number:desc',
    peers: () => duckDb(`SELECT * FROM read_csv('$1') ORDER BY b, n DESC`, { header: true }),
    agree(ours, theirs) {
      sameLines(ours, theirs);
      shell('[ "$(cut -d, -f2,4 "$1" | cksum)" = "$(cut -d, -f2,4 "$2" | cksum)" ]', ours, theirs);
    },
  },
  {
    id: 'date',
    work: 'log by date',
    inputs: log,
    args: 'sort --by date',
    peers: ownBytes,
    agree(ours, theirs) {
      sameLines(ours, theirs);
      shell('sort -c -s -k1,1 "$1"', ours);
    },
  },
  {
    id: 'natural',
    work: 'words by natural',
    inputs: words,
    args: 'sort --by natural',
    peers: ownBytes,
    agree(ours, theirs) {
      sameLines(ours, theirs);
      shell('sort -c -s -k1,3 -k4,4n "$1"', ours);
    },
  },
  {
    id: 'sorted',
    work: 'words, already sorted',
    inputs: (lines) => [fromWords('sorted', 'sort')(lines)],
    args: BYTES,
    peers: gnuSort,
  },
  {
    id: 'reversed',
    work: 'words, reversed',
    inputs: (lines) => [fromWords('reversed', 'sort -r')(lines)],
    args: BYTES,
    peers: gnuSort,
  },
  { id: 'few', work: '100 distinct lines', inputs: made('few', 10e6), args: BYTES, peers: gnuSort },
  {
    id: 'merge',
    work: 'merge of two sorted halves',
    inputs: (lines) =>
      [0, 1].map((half) => fromWords(`half${half}`, `awk 'NR % 2 == ${half}' | sort`)(lines)),
    args: 'merge --by bytes',
    peers: () => gnuSort('-m'),
  },
  {
    id: 'bed',
    work: 'BED ranges, merged',
    inputs: made('bed', 5e6),
    args: 'ranges merge',
    peers() {
      need('bedtools');
      const sorts = gnuSort('-k1,1 -k2,2n', { then: '| bedtools merge' });
      return sorts.map(({ name, command }) => ({ name: `${name} | bedtools merge`, command }));
    },
  },
  {
    id: 'ip',
    work: 'IPv4 blocks, merged',
    inputs: made('ip', 3e6),
    args: 'ranges merge',
    peers() {
      need('iprange');
      return [{ name: 'iprange', command: 'iprange "$@"' }];
    },
  },
];
