import { createRequire } from 'node:module';
import { LF } from '../../core/ascii';
import { RiffleError } from '../../core/errors';
import { quote } from '../../core/format';
import { characterLength } from '../../core/utf8';
import { binaryFormat, looksBinary } from './binary';
import type * as CodePages from './code-pages';
import { asBuffer, UTF8, type Codec } from './codec';
import { UTF16BE, UTF16LE } from './utf16';

/** How much text, from the first byte past ASCII on, tells UTF-8 from a code page. */
export const EVIDENCE_SIZE = 64 * 1024;
const UTF16_SAMPLE = 512;
/** A mark, or eight characters of the basic plane. */
const UTF32_START = /^(fffe0000|0000feff|((?!0000)....0000){8}|(0000(?!0000)....){8})/;
/** Fewer could be chance. */
const MIN_UTF16_LINES = 3;
const MAX_UTF8_CHARACTER = 4;

export interface Encoding {
  readonly codec: Codec;
  readonly hasMark: boolean;
  readonly isGuessed: boolean;
}

/** What an input's first bytes say for certain; else what was `stated`. Refuses a binary file. */
export function declaredEncoding(head: Uint8Array, stated: string | undefined): Encoding | undefined {
  const format = binaryFormat(head);
  if (format) throw new RiffleError('input', `This is a binary file: ${format}.`);
  if (UTF32_START.test(asBuffer(head).toString('hex', 0, 32))) {
    throw new RiffleError('input', 'This is UTF-32, which Riffle cannot read. Save it as UTF-8 or UTF-16.');
  }
  const named = stated === undefined ? undefined : codecNamed(stated);
  const marked = [UTF8, UTF16LE, UTF16BE].find(({ mark }) => mark?.every((byte, i) => head[i] === byte));
  if (marked) return { codec: marked, hasMark: true, isGuessed: false };
  if (named) return { codec: named, hasMark: false, isGuessed: false };
  const utf16 = latinUtf16(head) ?? utf16ByLineFeeds(head);
  return utf16 && { codec: utf16, hasMark: false, isGuessed: true };
}

/** Judges the text of an input without a mark, from its first byte past ASCII on. Refuses a binary file. */
export function looksLikeUtf8(evidence: Uint8Array): boolean {
  if (isMostlyUtf8(evidence)) return true;
  if (!looksBinary(evidence)) return false;
  const remedy = { option: 'encoding', advice: 'If it is text after all, name its encoding with %s.' };
  throw new RiffleError('input', 'This is a binary file, not text.', { remedy });
}

export function guessCodePage(evidence: Uint8Array, fallback: string | undefined): Codec {
  return codecNamed(codePages().guessCodePage(evidence, fallback));
}

/** Takes the usual names, and VS Code's. */
export function codecNamed(name: string): Codec {
  const plain = name.toLowerCase().replace(/[^a-z0-9]/g, '');
  if (/^utf8(bom|sig)?$/.test(plain)) return UTF8;
  if (/^(utf16|ucs2)(le)?$/.test(plain)) return UTF16LE;
  if (plain === 'utf16be') return UTF16BE;
  const codec = codePages().codePage(name, (character) => {
    const reason = `${quote(character)} cannot be written in ${name}, the encoding of the first input.`;
    throw new RiffleError('input', `${reason} Save the inputs in one encoding.`);
  });
  if (codec) return codec;
  throw new RiffleError('option', `The encoding ${quote(name)} is not known.`, {
    remedy: {
      option: 'encoding',
      advice: 'Set %s to utf-8, utf-16le, utf-16be or a code page such as windows-1252.',
    },
  });
}

function codePages(): typeof CodePages {
  return createRequire(__filename)('./code-pages');
}

/** Text that is mostly Latin has a zero in every other byte. */
function latinUtf16(head: Uint8Array): Codec | undefined {
  const sample = head.subarray(0, UTF16_SAMPLE);
  const zeros = [0, 0];
  sample.forEach((byte, i) => (zeros[i % 2] += Number(byte === 0)));
  const most = Math.max(...zeros);
  if (most < 2 || most <= sample.length / 4 || Math.min(...zeros) > most / 16) return undefined;
  return zeros[1] === most ? UTF16LE : UTF16BE;
}

/** In other scripts zeros are few, but each line feed has one beside it, always on the same side. */
function utf16ByLineFeeds(head: Uint8Array): Codec | undefined {
  const bytes = asBuffer(head);
  if (!bytes.includes(0)) return undefined;
  const paired = [0, 0];
  let all = 0;
  for (let at = -1; (at = bytes.indexOf(LF, at + 1)) >= 0; all++)
    paired[at % 2] += Number(bytes[at ^ 1] === 0);
  const most = Math.max(...paired);
  // The other line feeds are halves of characters.
  if (most < MIN_UTF16_LINES || most <= all / 2 || Math.min(...paired) > most / 16) return undefined;
  return paired[0] === most ? UTF16LE : UTF16BE;
}

/** A code page makes a valid sequence by chance only now and then, so UTF-8 with a few stray bytes is UTF-8. */
function isMostlyUtf8(sample: Uint8Array): boolean {
  // A sample of the full size may end inside a character.
  const end = Math.min(sample.length, EVIDENCE_SIZE - MAX_UTF8_CHARACTER);
  let balance = 0;
  for (let at = 0; at < end;) {
    const length = characterLength(sample, at, sample.length);
    if (length !== 1) balance += length === 0 ? -1 : 1;
    at += length || 1;
  }
  return balance >= 0;
}
