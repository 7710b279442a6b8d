// Which columns hold the ends of a range, as far as their names tell.

/** Words for a start, and the words for an end that go with them. */
const ENDS = [
  [
    'start starts started starting begin begins beginning from since',
    'end ends ended ending stop stopped finish finished to until till thru through',
  ],
  ['first', 'last'],
  ['low lower lo min minimum', 'high upper hi max maximum'],
  ['in checkin', 'out checkout'],
  ['arrival arrive arrives arrived', 'departure depart departs departed'],
  ['departure depart departs departed', 'arrival arrive arrives arrived'],
  ['open opens opened opening', 'close closes closed closing'],
  ['pickup', 'dropoff return'],
  ['von ab beginn anfang anreise', 'bis ende abreise'],
  ['debut début inicio desde', 'fin hasta'],
];

export type Pair = readonly [start: number, end: number];

/** Pairs such as `check_in` and `check_out`, or `txStart` and `txEnd`, whose names differ in one word. */
export function namedPairs(names: readonly string[]): Pair[] {
  const words = names.map(wordsOf);
  const pairs = ENDS.flatMap((lists) => {
    const [starts, ends] = lists.map((list) => {
      const marks = list.split(' ');
      return words.flatMap((own, index) => {
        const at = own.findIndex((word) => marks.includes(word));
        return at < 0 ? [] : [{ index, stem: own.toSpliced(at, 1).join(' ') }];
      });
    });
    const all = starts.flatMap((start) => ends.map((end) => ({ start, end })));
    const alike = all.filter(({ start, end }) => start.stem === end.stem);
    // `Start` and `End time` are a pair too, if there is no other.
    return alike.length > 0 || all.length > 1 ? alike : all;
  });
  return pairs
    .filter(({ start, end }) => start.index !== end.index)
    .map(({ start, end }) => [start.index, end.index]);
}

function wordsOf(name: string): string[] {
  const spaced = name.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ').toLowerCase();
  const split = spaced.replace(
    /(?<=\p{L})(?=(?:date|time)\b)|(?<=\b(?:chrom|ip|date|time|range))(?=start|end|from|to\b)/gu,
    ' ',
  );
  return split.match(/[\p{L}\p{N}]+/gu) ?? [];
}
