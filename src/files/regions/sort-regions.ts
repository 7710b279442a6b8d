import { isUtf8 } from 'node:buffer';
import { normalizeText, restoreText } from '../../core/document/normalize';
import { RiffleError } from '../../core/errors';
import { formatBytes } from '../../core/format';
import { MARKER_PREFIX } from '../../core/regions/marker-words';
import { applyFixes, fixesOf, reviewRegions, type Review } from '../../core/regions/review';
import { declaredEncoding } from '../encoding/detect';
import { fill } from '../input/reader';
import { openSource } from '../input/source';
import type { Control } from '../job/progress';
import { openTarget } from '../output/target';
import { TempFiles } from '../output/temp-files';
import { cancelled } from '../system/errors';

/** The text is held as one string, and several times over. */
const MAX_SIZE = 256 * 1024 * 1024;
const BLOCK = 256 * 1024;

export interface ReviewedFile extends Review {
  /** For messages. */
  readonly name: string;
  readonly original: Buffer;
  /** Its bytes with every region sorted. */
  readonly sorted: Uint8Array;
}

/** Reads a file or standard input, and changes nothing. A binary file has no regions. */
export async function reviewFile(path: string, { signal }: Control = {}): Promise<ReviewedFile> {
  const { name, bytes } = await readBytes(path, signal);
  const untouched = { name, original: bytes, sorted: bytes };
  const decoded = decode(bytes);
  if (!decoded?.text.includes(MARKER_PREFIX))
    return { ...untouched, regions: 0, mistakes: [], disorders: [] };
  const normalized = normalizeText(decoded.text);
  const review = await reviewRegions(normalized.text);
  if (review.disorders.length === 0) return { ...untouched, ...review };
  const sorted = restoreText(applyFixes(normalized.text, fixesOf(review)), normalized);
  return { ...untouched, ...review, sorted: decoded.encode(sorted) };
}

/** Replaces the file with its sorted bytes, in one rename. */
export async function saveSorted(file: ReviewedFile, { signal }: Control = {}): Promise<void> {
  const temps = new TempFiles();
  const target = await openTarget(file.name, temps, signal);
  try {
    // The target notices any change from now on, but not one since the file was read.
    if (!(await readBytes(file.name, signal)).bytes.equals(file.original)) {
      const reason = 'It changed while it was being sorted, so it was left as it is. Run this again.';
      throw new RiffleError('system', reason, { place: { file: file.name } });
    }
    await target.write(file.sorted);
    await target.commit();
  } finally {
    await Promise.allSettled([temps.removeAll(), target.close()]);
  }
}

/** Of a binary file, which is never written back, only the first block. */
async function readBytes(path: string, signal?: AbortSignal): Promise<{ name: string; bytes: Buffer }> {
  const source = await openSource(path, { closesWhenIdle: false, signal });
  try {
    const reader = source.open(true);
    const blocks = [];
    for (let length = BLOCK; length === BLOCK;) {
      if (signal?.aborted) throw cancelled();
      if (blocks.length * BLOCK > MAX_SIZE) throw tooLarge(source.name);
      const block = Buffer.allocUnsafe(BLOCK);
      length = await fill(reader, block);
      blocks.push(block.subarray(0, length));
      if (blocks.length === 1 && length === BLOCK && source.size && !decode(block)) break;
    }
    return { name: source.name, bytes: Buffer.concat(blocks) };
  } finally {
    await source.close();
  }
}

/** The text, and a way back to the same bytes. Undefined for a binary file. */
function decode(bytes: Buffer): { text: string; encode(text: string): Uint8Array } | undefined {
  try {
    const conversion = declaredEncoding(bytes, undefined)?.codec.conversion;
    if (conversion) return { text: conversion.decode(bytes), encode: conversion.encode };
  } catch (error) {
    if (error instanceof RiffleError) return undefined;
    throw error;
  }
  if (bytes.includes(0)) return undefined;
  // Latin-1 keeps the bytes of any code page, and sorts them as keep-sorted does.
  const encoding = isUtf8(bytes) ? 'utf8' : 'latin1';
  return { text: bytes.toString(encoding), encode: (text) => Buffer.from(text, encoding) };
}

function tooLarge(file: string): RiffleError {
  const reason = `Regions are sorted in files of up to ${formatBytes(MAX_SIZE)}, and this is larger. Leave it out.`;
  return new RiffleError('limit', reason, { place: { file } });
}
