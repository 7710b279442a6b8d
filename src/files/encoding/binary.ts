import { asBuffer } from './codec';

/** A file's first bytes, read as Latin-1, and what they show it to be. */
/* eslint-disable no-control-regex -- signatures are made of control characters */
const SIGNATURES: readonly (readonly [RegExp, string])[] = [
  [/^PK(\x03\x04|\x05\x06)/, 'a spreadsheet, a document or a ZIP archive. Save or export it as CSV or text'],
  [/^\xd0\xcf\x11\xe0/, 'a spreadsheet or a document. Save it as CSV or text'],
  [
    /^(\x89PNG|\xff\xd8\xff|GIF8[79]a[^]{0,8}[\0-\x08]|RIFF[^]{4}WEBP|II\*\0|MM\0\*)/,
    'an image. Choose a text file',
  ],
  [/^%PDF-\d/, 'a PDF document. Choose a text file'],
  [/^\x1f\x8b\x08/, 'gzip data inside gzip data. Unpack it first'],
  [/^(BZh\d1AY&SY|\xfd7zXZ\0|\x28\xb5\x2f\xfd|7z\xbc\xaf)/, 'an archive. Unpack it first'],
  [/^(SQLite format 3\0|PAR1\x15)/, 'a database. Export it as CSV'],
  [/^\x7fELF/, 'a program. Choose a text file'],
];
/* eslint-enable no-control-regex */

const SAMPLE = 8 * 1024;
/** Text may hold a stray NUL or a few, and a short sample proves nothing. Random bytes have twice this share. */
const MIN_CONTROLS = 32;
const CONTROL_SHARE = 0.04;

/** Completes "This is a binary file: …"; undefined unless the bytes begin a well-known format. */
export function binaryFormat(head: Uint8Array): string | undefined {
  const start = asBuffer(head).toString('latin1', 0, 32);
  return SIGNATURES.find(([signature]) => signature.test(start))?.[1];
}

/** Meant for bytes that are not UTF-8: valid text with many control characters is still text. */
export function looksBinary(head: Uint8Array): boolean {
  const sample = head.subarray(0, SAMPLE);
  const controls = sample.filter((byte) => byte < 0x08 || (byte > 0x0d && byte < 0x1a)).length;
  return controls >= MIN_CONTROLS && controls > CONTROL_SHARE * sample.length;
}
