// Numbers, tables, logs and JSON. DuckDB is not stable, so against it the lines and the keys are compared.
import { shell } from './measure';
import { duckDb, gnuSort, riffle } from './peers';
import { made, sameAfter, sameLines, type Row } from './row';

const numbers = made('number', 10e6);

export const DATA_ROWS: Row[] = [
  { id: 'number', work: 'Numbers', inputs: numbers, args: 'sort --by number', peers: () => gnuSort('-n') },
  {
    id: 'number-duckdb',
    work: 'Numbers',
    inputs: numbers,
    args: 'sort --by number',
    peers: () =>
      duckDb(`SELECT n FROM read_csv('$1', header = false, columns = {n: 'VARCHAR'}) ORDER BY n::DOUBLE`),
    agree(ours, theirs) {
      sameLines(ours, theirs);
      shell('sort -c -s -n "$1"', ours);
    },
  },
  {
    id: 'csv',
    work: 'Table, two keys',
    inputs: made('csv', 4e6),
    args: 'sort -k b:bytes -k n:number:desc',
    peers: () => duckDb(`SELECT * FROM read_csv('$1') ORDER BY b, n DESC`, 'csv, HEADER true'),
    agree(ours, theirs) {
      sameLines(ours, theirs);
      sameAfter('cut -d, -f2,4', ours, theirs);
    },
  },
  {
    id: 'orders',
    work: 'Quoted table, two keys',
    inputs: made('orders', 3e6),
    args: 'sort --unit csv -k city:bytes -k price:number:desc',
    peers: () => duckDb(`SELECT * FROM read_csv('$1') ORDER BY city, price DESC`, 'csv, HEADER true'),
    // The customer's cell has a comma in it, and DuckDB writes 1.50 as 1.5.
    agree(ours, theirs, input) {
      sameLines(ours, input);
      sameAfter(`awk -F, '{ print $5, $8 + 0 }'`, ours, theirs);
    },
  },
  {
    id: 'jsonl',
    work: 'Nested JSON member',
    inputs: made('jsonl', 2e6),
    args: 'sort -k user.id:number',
    peers: () => duckDb(`SELECT * FROM read_json('$1') AS line ORDER BY line.user.id`, 'json'),
    agree(ours, theirs, input) {
      sameLines(ours, input);
      sameAfter(`cut -d, -f3`, ours, theirs);
    },
  },
  {
    id: 'access',
    work: 'Access log, detected',
    inputs: made('access', 2e6),
    args: 'sort --by auto --unit auto',
    peers: () => gnuSort(`-t' ' -k4.9,4.12n -k4.5,4.7M -k4.2,4.3n -k4.14,4.21`, { buffers: ['32M', '256M'] }),
  },
  {
    id: 'date',
    work: 'Log by date',
    inputs: made('log', 4e6),
    args: 'sort --by date',
    peers: () => [riffle('sort --by bytes', 'row log')],
    agree(ours, theirs) {
      sameLines(ours, theirs);
      shell('sort -c -s -k1,1 "$1"', ours);
    },
  },
];
