// A range's key sorts it by group, then start, then end descending, and holds all that a sweep needs of it:
//
//   | group, 0 | start | end, inverted | input | marks |
//
// The group is there only if the plan has groups, the input only among several, and the marks only if any is
// set. A comment has the empty key and a closing bracket the key 0, so both come before every range.
import type { KeyWriter } from '../../key-writer';
import { Outcome, type KeyExtractor } from '../../keys/key-extractor';
import { decodeUtf8 } from '../../utf8';
import { encodeSpan } from '../big-integer';
import { keepsLines } from '../options';
import { appendText } from '../output';
import { hasGroups, type RangePlan } from '../plan';
import { RowReader } from '../row-reader';
import { quickReaderFor, type QuickReader } from './quick-readers';

export const COMMENT_KEY_LENGTH = 0;
export const CLOSER_KEY_LENGTH = 1;

export class RangeKeyExtractor implements KeyExtractor {
  private readonly reader: RowReader;
  private readonly quick: QuickReader | undefined;
  private readonly hasGroups: boolean;
  private readonly hasInputs: boolean;
  /** Marks would reorder equal ranges, which shows wherever a line or its spelling is kept. */
  private readonly hasMarks: boolean;

  constructor(plan: RangePlan) {
    this.reader = new RowReader(plan);
    this.quick = quickReaderFor(plan, this.reader);
    this.hasGroups = hasGroups(plan);
    this.hasInputs = plan.inputs > 1;
    this.hasMarks = !keepsLines(plan.op) && this.reader.domain.decode !== undefined;
  }

  encode(bytes: Uint8Array, start: number, end: number, key: KeyWriter, input: number): Outcome {
    const { quick } = this;
    if (!quick?.read(bytes, start, end)) return this.encodeLine(decodeUtf8(bytes, start, end), key, input);
    if (this.hasGroups) this.appendGroup(bytes, start, quick.labelEnd, key);
    encodeSpan(quick.start, quick.end, key);
    return this.finish(input, quick.marks, key);
  }

  private encodeLine(line: string, key: KeyWriter, input: number): Outcome {
    const row = this.reader.read(line);
    if (row === 'blank' || (row === 'closer' && input > 0)) return Outcome.Skipped;
    if (row === 'closer') key.push(0);
    if (typeof row === 'string') return Outcome.Keyed;
    const { domain } = this.reader;
    if (this.hasGroups) {
      appendText(row.group, key);
      key.push(0);
    }
    domain.encode(row.start, key);
    const endAt = key.length;
    domain.encode(row.end, key);
    key.invertFrom(endAt);
    return this.finish(input, row.marks, key);
  }

  private appendGroup(bytes: Uint8Array, start: number, end: number, key: KeyWriter): void {
    const out = key.reserve(end - start + 1);
    let at = key.length;
    for (let i = start; i < end; i++) out[at++] = bytes[i];
    out[at] = 0;
    key.length = at + 1;
  }

  private finish(input: number, marks: number, key: KeyWriter): Outcome {
    if (this.hasInputs) key.pushCount(input);
    if (marks !== 0 && this.hasMarks) key.push(marks);
    return Outcome.Keyed;
  }
}
