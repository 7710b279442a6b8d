import assert from 'node:assert/strict';
import fc from 'fast-check';
import { KeyWriter } from '../../../src/core/key-writer';
import { Alphabet } from '../../../src/core/orders/collation/alphabet';
import { ClusterTable } from '../../../src/core/orders/collation/clusters';
import { ORDERS } from '../../../src/core/orders/table';
import { decodeUtf8, encodeUtf8 } from '../../../src/core/utf8';
import { check, soup, sortLines } from '../text/support';

/** COLLATION_RUNS=20 makes this a long search, over more locales. */
const RUNS = Number(process.env.COLLATION_RUNS ?? 1);

/** Each has characters that tie, or nearly, or sort as one in some locale. */
const EUROPEAN = [
  'aAáàäÄåÅæÆeEéœøoö\u0301\u0323\u030a\u0308 -',
  'sSßẞſzZcChHčdDžðđ',
  "lL·ŀjJnNyYgtþ'ĳiIıİ",
  'fiﬁﬂlIF12²½.…™TM\t\x01',
  'иИйЙеёЕіїг\u0306\u0308ґ',
  'αάΑσςΣιϊΐ',
  '😀👍🏽\u200d❤\ufe0f🇩🇪',
];
const ASIAN = ['かがカガｶﾞあぁアーゝゞヽっつ', '가각ᄀ까나伽家ᅡᆨ', '重庆虫沈阳藏文āáaüǖ'];
const OTHERS = ['เแกขาำ่้ํ ๆฯ.', 'कखाि्ष़ंँज्ञ', 'اأآءبةتىيَِّ'];

const LOCALES = {
  'de cs da hu sv fr-CA tr vi ru de-u-co-phonebk en-u-kf-upper': EUROPEAN,
  'zh ja ko': [...EUROPEAN, ...ASIAN],
  'en th ar': [...EUROPEAN, ...ASIAN, ...OTHERS],
  // Contractions that begin with no shorter one, or with a mark.
  ml: [['ല', 'ര', 'ൽ', '്', '\u200d', 'ി']],
  bo: [['འ', 'ག', 'ྲ', 'ར', 'ྒ', 'ད', 'པ', 'ེ']],
  'br mt lt': [['c', 'C', 'h', '’h', 'ʼh', 'g', 'Ħ', 'ħ', 'i', '\u0307\u0301', '\u0301']],
  ...(RUNS > 1 && {
    'az br cy el es-u-co-trad et fa fi he hi hr is kk lt lv mt nb pl sk sq uk ur uz zh-TW': [
      ...EUROPEAN,
      ...ASIAN,
      ...OTHERS,
    ],
  }),
};

const samples = (pools: (string | string[])[]) =>
  pools.flatMap((pool, seed) => fc.sample(soup([...pool], 4), { seed, numRuns: 150 * RUNS }));

function keyOf(encode, text) {
  const bytes = encodeUtf8(text);
  const key = new KeyWriter();
  assert.ok(encode(bytes, 0, bytes.length, key));
  return key.bytes.slice(0, key.length);
}

/** Sorting by the collator puts near ties side by side, where a wrong weight shows. */
function holdToCollator(texts: string[], locale: string, { by = 'text', ignoreCase = false } = {}) {
  const encode = ORDERS[by].encoder({ locale, ignoreCase });
  const sensitivity = ignoreCase ? 'accent' : 'variant';
  const collator = new Intl.Collator(locale, { sensitivity, numeric: by === 'natural' });
  // The collator skips a prefix that both texts share, even where that changes the answer. A joiner prevents it.
  const compare = (a, b) => collator.compare(a, `\u034f${b}`);
  const sorted = texts.toSorted(compare);
  const keys = sorted.map((text) => keyOf(encode, text));
  for (let i = 1; i < sorted.length; i++) {
    if (Buffer.compare(keys[i - 1], keys[i]) === compare(sorted[i - 1], sorted[i])) continue;
    assert.fail(`${JSON.stringify(sorted.slice(i - 1, i + 1))} by ${by} in ${locale}`);
  }
}

describe('collation keys', () => {
  for (const [locales, pools] of Object.entries(LOCALES)) {
    const texts = samples(pools);
    for (const locale of locales.split(' ')) {
      it(`compare as the collator does in ${locale}`, () => holdToCollator(texts, locale));
    }
  }

  it('ignore case and width, but not accents, under ignoreCase', () => {
    for (const locale of ['en', 'da']) holdToCollator(samples(EUROPEAN), locale, { ignoreCase: true });
  });

  it('hold for any code points, assigned or not', () => {
    const codePoint = fc.oneof(
      ...[0x24f, 0xd7ff, 0x323ff, 0x10ffff].map((max) => fc.integer({ min: 0, max })),
    );
    const character = codePoint
      .filter((one) => one < 0xd800 || one > 0xdfff)
      .map((one) => String.fromCodePoint(one));
    const texts = fc.sample(fc.string({ unit: character, maxLength: 3 }), { seed: 1, numRuns: 3000 * RUNS });
    holdToCollator(
      [...texts, ...texts.map((text) => text.normalize('NFKD')), '\udc80', 'a\udcff', '\uffff'],
      'en',
    );
  }).timeout(60_000);

  if (RUNS > 1) {
    it('hold for every assigned character', () => {
      const all = Array.from({ length: 0x110000 }, (_, one) => String.fromCodePoint(one));
      const assigned = all.filter((one) => !/[\p{Cn}\p{Co}\p{Cs}]/u.test(one));
      for (const locale of ['en', 'zh']) holdToCollator(assigned, locale);
    }).timeout(300_000);
  }

  it('weigh a byte that is no part of a character as its stand-in', () =>
    check(
      fc.property(
        fc.array(fc.constantFrom(0x61, 0x80, 0x9f, 0xa0, 0xbf, 0xc0, 0xc3, 0xe0, 0xe1, 0xed, 0xf0)),
        (list) => {
          const text = decodeUtf8(Uint8Array.from(list));
          const encode = ORDERS.text.encoder({ locale: 'en', ignoreCase: false });
          // NUL weighs nothing, and keeps stray bytes from being read together.
          assert.deepEqual(keyOf(encode, text), keyOf(encode, [...text].join('\u0000')));
          holdToCollator([text, text.slice(1), `${text}a`], 'en');
        },
      ),
    ));

  it('read the digits of any script by value under natural', () => {
    const texts = samples(['19٣٩३９𝟗²½①a -\u0301', ...EUROPEAN]);
    const long = [253, 254, 255, 600].flatMap((length) => ['1'.repeat(length), '9'.repeat(length)]);
    for (const locale of ['en', 'cs']) holdToCollator([...texts, ...long], locale, { by: 'natural' });
    assert.deepEqual(sortLines(['f١٠', 'f9', 'f٠٩', 'f２'], { by: 'natural' }), ['f２', 'f٠٩', 'f9', 'f١٠']);
  });

  it('put more leading zeros first, but only when all else ties', () =>
    assert.deepEqual(sortLines(['A01', 'a1', 'a01b', 'a001', 'a01', 'a0', 'a00'], { by: 'natural' }), [
      ...['a00', 'a0', 'a001', 'a01', 'a1', 'A01', 'a01b'],
    ]));

  it('weigh English ASCII without a collator as they would with one', () => {
    const ascii = Array.from({ length: 128 }, (_, i) => String.fromCharCode(i));
    for (const numeric of [false, true]) {
      const [pinned, read] = ['en', 'en-US'].map(
        (tag) => new ClusterTable(new Alphabet(tag, numeric), numeric, false),
      );
      for (const one of ascii) assert.deepEqual(pinned.of(one.charCodeAt(0)), read.of(one.charCodeAt(0)));
    }
  });

  it('are the same whatever a thread has met before', () => {
    const codePoints = [...new Set([...'aA', ...EUROPEAN.join(''), ...ASIAN.join('')])].map((one) =>
      one.codePointAt(0),
    );
    const [forwards, backwards] = [codePoints, codePoints.toReversed()].map((order) => {
      const table = new ClusterTable(new Alphabet('sv', false), false, false);
      return order.map((one) => table.of(one)).map(({ letters, entries }) => [letters, entries]);
    });
    assert.deepEqual(forwards, backwards.reverse());
  });

  it('can be inverted, since none is a prefix of another', () =>
    check(
      fc.property(fc.array(soup([...EUROPEAN[0], 'ch', 'ß'], 4), { maxLength: 60, size: 'max' }), (items) => {
        const { compare } = new Intl.Collator('cs');
        const expected = items.toSorted((a, b) => compare(b, a));
        assert.deepEqual(sortLines(items, { locale: 'cs', order: 'desc', unit: 'line' }), expected);
      }),
      40,
    ));
});
