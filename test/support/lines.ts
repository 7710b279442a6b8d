// Seeded inputs of the kinds that trouble a fast path, and the plain way to sort them.

export function seeded(seed) {
  let state = seed || 1;
  const below = (limit) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) % limit;
  };
  const pick = (choices) => choices[below(choices.length)];
  const word = (letters, longest) => Array.from({ length: below(longest + 1) }, () => pick(letters)).join('');
  return { below, pick, word };
}

const SHAPES = {
  words: ({ word }) => word([...'abcdefgh XYZ019'], 30),
  'few distinct lines': ({ pick }) => pick(['', 'b', 'a', 'B', 'ab', 'a b']),
  'all-equal lines': () => 'the same',
  'empty lines': () => '',
  'skewed keys': ({ below, word }) => (below(10) ? 'common' : '') + word([...'ab'], below(10) ? 1 : 12),
  'non-ASCII text': ({ word }) => word([...'aeéÉßsяЯ中😀 1', 'e\u0301'], 8),
  'control bytes': ({ word }) => word([...'\0\x01\x02\x7fab'], 9) || 'b',
  'a long shared prefix': ({ word }) => 'shared/'.repeat(40) + word([...'abc'], 6),
  'prefixes of one another': ({ below }) => 'a'.repeat(below(70)),
  'a few very long lines': ({ below, word }) =>
    'x'.repeat(below(300) ? 0 : below(70_000)) + word([...'xyz'], 5),
};
export const SHAPE_NAMES = Object.keys(SHAPES);

/** Lines of about `size` bytes in all. */
export function linesOf(shape, size, seed) {
  const random = seeded(seed);
  const lines = [];
  for (let left = size; left > 0; left -= lines.at(-1).length + 4) lines.push(SHAPES[shape](random));
  return lines;
}

export const joined = (lines) => lines.map((line) => `${line}\n`).join('');

const COMPARATORS = {
  bytes: { keyOf: (text) => Buffer.from(text), compare: Buffer.compare },
  text: { keyOf: String, compare: new Intl.Collator('en').compare },
  length: { keyOf: (text) => [...text].length, compare: (a, b) => a - b },
};

/** `Array.prototype.sort`, which is stable. */
export function plainSort(lines, { by, order = 'asc', unique = false }) {
  const { keyOf, compare } = COMPARATORS[by];
  const sign = order === 'asc' ? 1 : -1;
  return lines
    .map((line) => ({ line, key: keyOf(line) }))
    .sort((a, b) => sign * compare(a.key, b.key))
    .filter(({ key }, i, sorted) => !unique || i === 0 || compare(sorted[i - 1].key, key) !== 0)
    .map(({ line }) => line);
}

/** `assert.equal` takes minutes to describe how two long texts differ. */
export function assertSameText(actual, expected, context = '') {
  if (actual === expected) return;
  const [ours, theirs] = [actual, expected].map((text) => text.split('\n'));
  const line = theirs.findIndex((text, i) => text !== ours[i]);
  const shown = (lines) => JSON.stringify(lines.at(line)?.slice(-60));
  throw new Error(
    `${context} line ${line + 1} of ${ours.length} is ${shown(ours)}, not ${shown(theirs)} of ${theirs.length}`,
  );
}
