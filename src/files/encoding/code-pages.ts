// Legacy code pages. Their tables are large, so this is a bundle of its own, loaded by ./detect.ts on demand.
import { analyse } from 'chardet';
import iconv from 'iconv-lite';
import { CR, LF } from '../../core/ascii';
import { asBuffer, STAND_INS, standInFor, valueOf, type Codec } from './codec';

const MAX_CHARACTER = 4;
/** iconv-lite knows these, but a line break is not the byte 0x0A in them, or they have states. */
const UNFIT = /^(utf|ucs|unicode|cesu|base64|hex)/;

const WESTERN = 'windows-1252';
/** Above this confidence, chardet's guess is worth more than a default. */
const CONFIDENT = 50;
const LATIN_PAGES: Record<string, string | undefined> = {
  'ISO-8859-1': WESTERN,
  'windows-1252': WESTERN,
  'ISO-8859-2': 'iso-8859-2',
  'windows-1250': 'windows-1250',
  'ISO-8859-9': 'windows-1254',
  'windows-1254': 'windows-1254',
  'windows-1257': 'windows-1257',
  'windows-1258': 'windows-1258',
};

/** Common pages that chardet is seldom sure of, or does not know. 850 and 866 are those of the Windows console. */
const OTHER_LATIN_PAGES = ['iso-8859-2', 'windows-1250', 'cp850'];
const OTHER_PAGES = ['windows-1251', 'cp866', 'koi8-r'];
/** What a wrong code page makes of letters: no character, a sign inside a word, or a capital after a small letter. */
const GARBLE =
  /[\ufffd\x80-\x9f]|(?<=\p{L})(?![\0-\x7f´])(?:[\p{S}\p{No}¶§¿¡‚„†‡](?=\p{L})|(?<=\p{Ll})\p{Lu})/gu;
const MIN_FAULTS = 3;
/** Of the bytes past ASCII. */
const FAULT_SHARE = 0.03;

/** Undefined for a name that is no code page. `onUnwritable` must throw. */
export function codePage(name: string, onUnwritable: (character: string) => never): Codec | undefined {
  if (!isCodePage(name)) return undefined;

  /** The bytes as text, if encoding that text gives the same bytes. */
  function faithfully(bytes: Buffer): string | undefined {
    const text = iconv.decode(bytes, name);
    return !text.includes('\ufffd') && iconv.encode(text, name).equals(bytes) ? text : undefined;
  }

  function decodeByCharacter(bytes: Buffer): string {
    let text = '';
    for (let at = 0; at < bytes.length;) {
      let length = 0;
      let character = bytes[at] < 0x80 ? String.fromCharCode(bytes[at + length++]) : undefined;
      while (character === undefined && length < MAX_CHARACTER) {
        character = faithfully(bytes.subarray(at, at + ++length));
      }
      text += character ?? standInFor(bytes[at]);
      at += character === undefined ? 1 : length;
    }
    return text;
  }

  function encodeText(text: string): Buffer {
    const bytes = iconv.encode(text, name);
    if (iconv.decode(bytes, name) === text) return bytes;
    return onUnwritable([...text].find((one) => iconv.decode(iconv.encode(one, name), name) !== one) ?? text);
  }

  return {
    name,
    conversion: {
      wholeLength: (bytes) => Math.max(bytes.lastIndexOf(LF), bytes.lastIndexOf(CR)) + 1,
      decode: (bytes) => faithfully(bytes) ?? decodeByCharacter(bytes),
      encode: (text) =>
        Buffer.concat(
          text.split(STAND_INS).map((part, i) => (i % 2 ? Buffer.of(valueOf(part)) : encodeText(part))),
        ),
    },
  };
}

/** The likeliest code page of text that is not UTF-8. `fallback` replaces a weak guess, if the text can be in it. */
export function guessCodePage(sample: Uint8Array, fallback?: string): string {
  // On a few lines chardet's ranking is close to chance, so the kind of script is settled first.
  const isLatin = !hasForeignWords(sample);
  const best = analyse(asBuffer(sample)).find(
    ({ name }) => !/^(UTF|ISO-2022|ASCII)/.test(name) && name in LATIN_PAGES === isLatin,
  );
  const others = isLatin ? OTHER_LATIN_PAGES : OTHER_PAGES;
  if (best && best.confidence > CONFIDENT)
    return lessGarbled(sample, LATIN_PAGES[best.name] ?? best.name, others);
  if (fallback && readsAs(sample, fallback, isLatin)) return fallback;
  return lessGarbled(sample, isLatin || !best ? WESTERN : best.name, others);
}

/** `page`, unless it plainly garbles the text and one of the `others` does not. */
function lessGarbled(sample: Uint8Array, page: string, others: readonly string[]): string {
  const faultsIn = (name: string): number => iconv.decode(asBuffer(sample), name).match(GARBLE)?.length ?? 0;
  const faults = isCodePage(page) ? faultsIn(page) : 0;
  if (faults < Math.max(MIN_FAULTS, FAULT_SHARE * sample.filter((byte) => byte >= 0x80).length)) return page;
  return others.find((other) => faultsIn(other) <= faults / 8) ?? page;
}

/** The code page gives valid text in the expected kind of script. */
function readsAs(sample: Uint8Array, page: string, isLatin: boolean): boolean {
  if (!isCodePage(page)) return false;
  // The sample may end inside a character.
  const text = iconv.decode(asBuffer(sample), page).slice(0, -1);
  return !text.includes('\ufffd') && /[^\P{L}\p{Script=Latin}]/u.test(text) !== isLatin;
}

function isCodePage(name: string): boolean {
  return !UNFIT.test(name.toLowerCase().replace(/[^a-z0-9]/g, '')) && iconv.encodingExists(name);
}

/** In Latin script, bytes past ASCII stand alone or in pairs. In other scripts they make up whole words. */
function hasForeignWords(sample: Uint8Array): boolean {
  let high = 0;
  let afterHigh = 0;
  sample.forEach((byte, i) => {
    if (byte < 0x80) return;
    high++;
    if (sample[i - 1] >= 0x80) afterHigh++;
  });
  return afterHigh > 2 && afterHigh > high / 3;
}
