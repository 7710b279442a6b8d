import assert from 'node:assert/strict';
import fc from 'fast-check';
import { KeyWriter } from '../../../src/core/key-writer';
import { LANGUAGES, weightTableFor } from '../../../src/core/orders/collation/weights';
import { ORDERS } from '../../../src/core/orders/table';
import { check, soup, sortLines } from '../text/support';

const range = (first, last) =>
  Array.from({ length: last - first + 1 }, (_, i) => String.fromCodePoint(first + i));

const NEAR_TIES = [...'aAáÁàäÄåbcCčhlLsSßeéEiIıİoöø 0019-_.:"\t\x01', 'ch', 'ss', 'aa', 'll', '00'];
const WIDE = [
  ...range(0x20, 0x7e),
  ...range(0xa0, 0x24f),
  ...range(0x300, 0x303),
  ...range(0x386, 0x45f),
  ...range(0x1e00, 0x1eff),
  ...range(0x2010, 0x2027),
  ...'€→中あ😀',
];

function keyOf(encode, text) {
  const bytes = Buffer.from(text);
  const key = new KeyWriter();
  return encode(bytes, 0, bytes.length, key) ? Buffer.from(key.bytes.slice(0, key.length)) : undefined;
}

/** Sorting by the comparator puts near ties side by side, where a wrong weight shows. */
function holdKeysToComparator(order, reading, texts) {
  const encode = order.encoder(reading);
  const compare = order.comparator(reading);
  const keyed = texts.toSorted(compare).flatMap((text) => {
    const key = keyOf(encode, text);
    return key ? [{ text, key }] : [];
  });
  keyed.slice(1).forEach((later, i) => {
    const earlier = keyed[i];
    const pair = JSON.stringify([earlier.text, later.text, reading]);
    assert.equal(Buffer.compare(earlier.key, later.key), Math.sign(compare(earlier.text, later.text)), pair);
  });
  return keyed.length;
}

describe('collation keys', () => {
  const texts = [
    ...fc.sample(soup(NEAR_TIES, 4), { seed: 1, numRuns: 2000 }),
    ...fc.sample(soup(WIDE, 2), { seed: 2, numRuns: 1000 }),
    ...WIDE,
    ...WIDE.map((character) => `${character}z`),
  ];

  for (const locale of [...LANGUAGES, 'en-US', 'de-CH', 'pt-BR']) {
    it(`compare as the collator does in ${locale}`, () => {
      for (const by of ['text', 'natural', 'name']) {
        for (const ignoreCase of [false, true]) {
          const keyed = holdKeysToComparator(ORDERS[by], { locale, ignoreCase }, texts);
          assert.ok(keyed > texts.length / 2, `only ${keyed} texts have a key by ${by}`);
        }
      }
    });
  }

  it('weigh ASCII in the default locale as they would if they asked the collator', () =>
    assert.deepEqual(weightTableFor('en').ascii, weightTableFor('en-US').ascii));

  it('hold for every pair of ASCII letters, so no language has a hidden contraction', () => {
    const letters = [...range(0x41, 0x5a), ...range(0x61, 0x7a)];
    const pairs = letters.flatMap((first) => letters.map((second) => first + second));
    for (const locale of LANGUAGES) holdKeysToComparator(ORDERS.text, { locale, ignoreCase: false }, pairs);
  });

  for (const locale of ['en', 'sv', 'cs', 'da', 'hu', 'fr-CA', 'de-u-co-phonebk', 'ja']) {
    it(`a sort in ${locale} equals the collator's, whichever lines have keys`, () =>
      check(
        fc.property(
          fc.array(soup([...NEAR_TIES, '中', 'e\u0301', '😀', 'cs', 'sz'], 4), {
            maxLength: 80,
            size: 'max',
          }),
          fc.boolean(),
          (items, descending) => {
            const { compare } = new Intl.Collator(locale);
            const expected = items.toSorted((a, b) => (descending ? compare(b, a) : compare(a, b)));
            assert.deepEqual(sortLines(items, { locale, order: descending ? 'desc' : 'asc' }), expected);
          },
        ),
        40,
      ));
  }
});
