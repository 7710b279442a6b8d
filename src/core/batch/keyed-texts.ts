import { keyExtractorFor } from '../keys/key-chain';
import type { Plan } from '../options/plan';
import { concatBytes, encodeUtf8 } from '../utf8';
import { RecordBatch, type RecordTable } from './record-batch';

/**
 * Keys records given as strings, each without its last line ending. An error's `place.line` is the
 * record's index + 1.
 */
export function keyTexts(
  texts: readonly string[],
  plan: Plan,
  extractor = keyExtractorFor(plan),
): RecordBatch {
  return new RecordBatch(extractor).load(tableOf(texts));
}

function tableOf(texts: readonly string[]): RecordTable {
  // One call encodes them all; the line breaks keep the halves of a character in two texts from joining.
  const joined = texts.join('\n');
  const isWellFormed = joined.isWellFormed();
  const parts = isWellFormed ? undefined : texts.map((text) => encodeUtf8(`${text}\n`));
  const text = parts ? concatBytes(parts) : encodeUtf8(joined);
  const isAscii = isWellFormed && text.length === joined.length;
  const starts = new Uint32Array(texts.length + 1);
  const ends = new Uint32Array(texts.length);
  for (let i = 0; i < texts.length; i++) {
    const length = parts ? parts[i].length - 1 : isAscii ? texts[i].length : utf8Length(texts[i]);
    ends[i] = starts[i] + length;
    starts[i + 1] = ends[i] + 1;
  }
  return { text, length: texts.length, starts, ends };
}

function utf8Length(wellFormed: string): number {
  let length = wellFormed.length;
  for (let i = 0; i < wellFormed.length; i++) {
    const unit = wellFormed.charCodeAt(i);
    const isSurrogate = (unit & 0xf800) === 0xd800;
    if (unit >= 0x80) length += unit < 0x800 || isSurrogate ? 1 : 2;
  }
  return length;
}
