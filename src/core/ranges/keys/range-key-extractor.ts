// A range's key sorts it by group, then start, then end descending, and holds all that a sweep needs of it:
//
//   | side | group | start | end, inverted | input | marks | place of the group's name |
//
// The side is there only for a filter, which needs all other inputs before the first. The group is there only if
// the plan has groups, the input only among several, the marks only if any is set, and the place only if groups
// are in a chosen order. A comment has the empty key, and any other line that is kept the key 0.
import type { KeyWriter } from '../../key-writer';
import { Outcome, type KeyExtractor } from '../../keys/key-extractor';
import { encodeSmallSpan } from '../big-integer';
import { isFilter, keepsLines } from '../options';
import type { RangePlan } from '../plan';
import type { LineKind, RangeReader } from '../readers/range-reader';
import { Readers } from '../readers/readers';
import { GroupKeys } from '../group-keys';

export const COMMENT_KEY_LENGTH = 0;
export const KEPT_KEY_LENGTH = 1;
export const PLACE_LENGTH = 4;
const [OTHER_SIDE, FIRST_SIDE] = [1, 2];

export class RangeKeyExtractor implements KeyExtractor {
  readonly hasSide: boolean;
  readonly hasGroups: boolean;
  readonly hasInputs: boolean;
  readonly hasPlace: boolean;
  /** Marks would reorder equal ranges, which shows wherever a line or a part of it is kept. */
  private readonly hasMarks: boolean;
  private readonly groupKeys: GroupKeys;

  constructor(
    private readonly plan: RangePlan,
    private readonly readers = new Readers(plan),
  ) {
    this.hasSide = isFilter(plan.op);
    this.hasGroups = plan.groupFields > 0;
    this.hasInputs = plan.sources.length > 1;
    this.hasPlace = this.hasGroups && plan.labelOrder !== undefined;
    this.hasMarks = !keepsLines(plan.op) && !readers.needsLines;
    this.groupKeys = new GroupKeys(plan.labelOrder);
  }

  encode(bytes: Uint8Array, start: number, end: number, key: KeyWriter, input: number): Outcome {
    const reader = this.readers.of(input);
    const kind = reader.read(bytes, start, end);
    if (kind !== 'range') return this.encodeAside(kind, key, input);
    const keyAt = key.length;
    if (this.hasSide) key.push(input === 0 ? FIRST_SIDE : OTHER_SIDE);
    const nameAt = this.hasGroups ? this.groupKeys.append(reader.group, key) : 0;
    if (!encodeSmallSpan(reader.start, reader.end, key)) this.encodeSpan(reader, key);
    if (this.hasInputs) key.pushCount(input);
    if (reader.marks !== 0 && this.hasMarks) key.push(reader.marks);
    if (this.hasPlace) for (let shift = 24; shift >= 0; shift -= 8) key.push((nameAt - keyAt) >>> shift);
    return Outcome.Keyed;
  }

  private encodeSpan({ start, end }: RangeReader, key: KeyWriter): void {
    const { domain } = this.readers;
    domain.encode(start, key);
    const endAt = key.length;
    domain.encode(end, key);
    key.invertFrom(endAt);
  }

  private encodeAside(kind: LineKind, key: KeyWriter, input: number): Outcome {
    if (kind === 'blank' || (input > 0 && (kind === 'closer' || this.hasSide))) return Outcome.Skipped;
    if (kind === 'closer' || (kind === 'directive' && input === 0 && keepsLines(this.plan.op))) key.push(0);
    return Outcome.Keyed;
  }
}
