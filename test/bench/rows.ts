// What is measured against what. Counts of lines are for the standard size.
import { DATA_ROWS } from './data-rows';
import { derived } from './inputs';
import { shell } from './measure';
import { gnuSort, gnuSortIn, riffle } from './peers';
import { RANGE_ROWS } from './range-rows';
import { collated, made, sameLines, type Row } from './row';

const BYTES = 'sort --by bytes';
const words = made('words', 10e6);
const fromWords = (label, command) => (lines) => [derived(words(lines)[0], label, command)];
const byBytes = (id, work, inputs): Row => ({ id, work, inputs, args: BYTES, peers: gnuSort });

function byText(id, inputs, locale, work = `${id[0].toUpperCase()}${id.slice(1)} text`): Row {
  const [language] = locale.split('_');
  const peers = () => gnuSortIn(locale);
  return { id, work, inputs, args: `sort --locale ${language}`, peers, agree: collated(language) };
}

export const LARGE: Row = {
  id: 'large',
  work: '3 GB in 256 MB',
  inputs: words,
  args: `${BYTES} -S 256M`,
  peers: () => gnuSort('', { buffers: ['256M'] }),
};

export const ROWS: Row[] = [
  byBytes('words', 'Words by bytes', words),
  byBytes('log', 'Log by bytes', made('log', 4e6)),
  byBytes('sorted', 'Sorted words', fromWords('sorted', 'sort')),
  byBytes('reversed', 'Reversed words', fromWords('reversed', 'sort -r')),
  byBytes('few', '100 distinct lines', made('few', 10e6)),
  {
    id: 'merge',
    work: 'Two sorted halves',
    inputs: (lines) =>
      [0, 1].flatMap((half) => fromWords(`half${half}`, `awk 'NR % 2 == ${half}' | sort`)(lines)),
    args: 'merge --by bytes',
    peers: () => gnuSort('-m', { name: 'sort -m' }),
  },
  byText('text', words, 'en_US', 'Words by text'),
  byText('german', made('german', 3e6), 'de_DE'),
  byText('russian', made('russian', 2e6), 'ru_RU'),
  byText('chinese', made('chinese', 1e6), 'zh_CN'),
  {
    id: 'odd',
    work: '1% in other scripts',
    inputs: made('odd', 10e6),
    peerInputs: words,
    args: 'sort',
    peers: () => [riffle('sort', 'row text')],
    agree: collated('en'),
  },
  {
    id: 'natural',
    work: 'Words by natural',
    inputs: words,
    args: 'sort --by natural',
    peers: () => [riffle(BYTES, 'row words')],
    agree(ours, theirs) {
      sameLines(ours, theirs);
      shell('sort -c -s -k1,3 -k4,4n "$1"', ours);
    },
  },
  ...DATA_ROWS,
  ...RANGE_ROWS,
  LARGE,
];
