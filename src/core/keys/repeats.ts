import { RiffleError } from '../errors';
import { formatCount } from '../format';
import { contentEnd } from '../lines';
import type { Plan } from '../options/plan';
import type { Span } from '../span';
import type { Group } from '../units/group';
import { boundariesOf, unitOf } from '../units/table';
import { decodeUtf8, encodeUtf8 } from '../utf8';
import { keyExtractorFor } from './key-chain';
import { RecordKey } from './record-key';
import { valueReader } from './values';

/** The different values of one key are all held in memory. */
const MAX_TIES = 5_000_000;

type Records = Pick<Group, 'texts' | 'wholes'>;

/** Undefined if the plan has no use for one. A filter serves one sorted sequence. */
export function repeatFilterFor(plan: Plan): RepeatFilter | undefined {
  return plan.dropsRepeats ? new RepeatFilter(plan) : undefined;
}

/** The indexes of sorted records, less those that the plan drops as repeats. */
export function withoutRepeats(order: Uint32Array, records: Records, plan: Plan): Uint32Array {
  const filter = repeatFilterFor(plan);
  return filter ? order.filter((index) => !filter.repeatsAt(records, index)) : order;
}

/**
 * `unique` under a guessed order. A guess may place `2.5` beside `2.50`, but may not drop one, so a record is a
 * repeat only if its guessed values are spelt like those of an earlier tie. Ties are in input order, so that
 * one need not be its neighbour.
 */
export class RepeatFilter {
  dropped = 0;
  private first: RecordKey;
  private current: RecordKey;
  private firstWhole: string | undefined;
  private hasBegun = false;
  /** The spellings among the ties of `first`. Most keys have no tie, so it stays empty until one comes. */
  private readonly seen = new Set<string>();
  /** Absent if the whole record is what was guessed at. */
  private readonly readers?: ((record: string) => string | undefined)[];

  constructor(private readonly plan: Plan) {
    const extractor = keyExtractorFor(plan);
    this.first = new RecordKey(extractor);
    this.current = new RecordKey(extractor);
    const selectors = plan.keys.filter(({ isGuessed }) => isGuessed).map(({ selector }) => selector);
    if (!selectors.some((one) => one.kind === 'record' || (one.kind === 'member' && one.isImplied))) {
      this.readers = selectors.map((selector) => valueReader(selector, plan.shape));
    }
  }

  /** Takes the next record of a text. */
  repeatsAt({ texts, wholes }: Records, index: number): boolean {
    const bytes = encodeUtf8(texts[index]);
    const whole = unitOf(this.plan.shape).streaming ? undefined : wholes[index].trim();
    return this.isRepeat(bytes, 0, bytes.length, whole);
  }

  /** Takes the next whole records of a streaming unit, and gives those that are repeats. */
  *repeatsIn(records: Uint8Array): Generator<Span, undefined> {
    const boundaries = boundariesOf(this.plan.shape);
    for (let start = 0, end; start < records.length; start = end) {
      end = boundaries.next(records, start, records.length, true);
      if (end < 0) throw new Error('A record of the sorted output is cut in two.');
      if (this.isRepeat(records, start, contentEnd(records, start, end))) yield { start, end };
    }
  }

  /** Takes the next whole records, and returns a copy without the repeats. */
  keep(records: Uint8Array): Uint8Array {
    const kept = new Uint8Array(records);
    let length = 0;
    let from = 0;
    for (const { start, end } of this.repeatsIn(records)) {
      kept.copyWithin(length, from, start);
      length += start - from;
      from = end;
    }
    return kept.copyWithin(length, from).subarray(0, length + records.length - from);
  }

  /** Takes the next record, without its line ending. `whole` is all of it, where keys are read from a part. */
  private isRepeat(bytes: Uint8Array, start: number, end: number, whole?: string): boolean {
    const { first, current, seen } = this;
    current.read(bytes, start, end);
    if (!this.hasBegun || current.compareTo(first) !== 0) {
      this.first = current;
      this.current = first;
      this.firstWhole = whole;
      this.hasBegun = true;
      if (seen.size > 0) seen.clear();
      return false;
    }
    if (seen.size === 0) seen.add(this.spellingOf(first, this.firstWhole));
    const known = seen.size;
    if (known >= MAX_TIES) throw tooManyTies();
    const repeats = seen.add(this.spellingOf(current, whole)).size === known;
    if (repeats) this.dropped++;
    return repeats;
  }

  private spellingOf({ record, isUnparsed }: RecordKey, whole: string | undefined): string {
    const text = decodeUtf8(record.bytes, 0, record.length);
    // Records are never dropped merely for having no key.
    const spelling =
      this.readers && !isUnparsed ? JSON.stringify(this.readers.map((read) => read(text))) : (whole ?? text);
    return this.plan.ignoreCase ? spelling.toLowerCase() : spelling;
  }
}

function tooManyTies(): RiffleError {
  const reason = `More than ${formatCount(MAX_TIES)} different values tie in the detected order, too many to search for duplicates.`;
  return new RiffleError('limit', reason, { remedy: { option: 'by', advice: 'Choose an order with %s.' } });
}
