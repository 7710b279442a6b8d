// A range's key sorts it by group, then start, then end descending, and holds all that a sweep needs of it:
//
//   | group, 0 | start | end, inverted | input | marks |
//
// The group is there only if the plan has groups, the input only among several, and the marks only if any is
// set. A comment has the empty key and a closing bracket the key 0, so both come before every range.
import type { KeyWriter } from '../../keys/key-writer';
import { Outcome, type Keying } from '../../keys/keying';
import { decodeUtf8, encodeUtf8 } from '../../utf8';
import { keepsLines } from '../options';
import { hasGroups, type RangePlan } from '../plan';
import { RowReader } from '../row-reader';
import { encodeWhole } from '../whole';
import { quickReaderFor, type QuickReader } from './quick-readers';

export const COMMENT_KEY_LENGTH = 0;
export const CLOSER_KEY_LENGTH = 1;

export class RangeKeying implements Keying {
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
    this.appendGroup(bytes, start, quick.labelEnd, key);
    encodeWhole(quick.start, key);
    const endAt = key.length;
    encodeWhole(quick.end, key);
    return this.finish(endAt, input, quick.marks, key);
  }

  private encodeLine(line: string, key: KeyWriter, input: number): Outcome {
    const row = this.reader.read(line);
    if (row === 'blank' || (row === 'closer' && input > 0)) return Outcome.Skipped;
    if (row === 'closer') key.push(0);
    if (typeof row === 'string') return Outcome.Keyed;
    const { domain } = this.reader;
    if (this.hasGroups) {
      const group = encodeUtf8(row.group);
      this.appendGroup(group, 0, group.length, key);
    }
    domain.encode(row.start, key);
    const endAt = key.length;
    domain.encode(row.end, key);
    return this.finish(endAt, input, row.marks, key);
  }

  private appendGroup(bytes: Uint8Array, start: number, end: number, key: KeyWriter): void {
    if (!this.hasGroups) return;
    key.append(bytes, start, end);
    key.push(0);
  }

  private finish(endAt: number, input: number, marks: number, key: KeyWriter): Outcome {
    key.invertFrom(endAt);
    if (this.hasInputs) key.pushCount(input);
    if (marks !== 0 && this.hasMarks) key.push(marks);
    return Outcome.Keyed;
  }
}
