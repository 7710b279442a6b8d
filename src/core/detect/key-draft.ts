import { DayLocator, isEntryTime, StampLocator } from '../keys/entry-time';
import { textReader, valueReader } from '../keys/values';
import { DEFAULTS, type KeyOptions, type SortOptions } from '../options/options';
import type { PlannedKey, Selector } from '../options/plan';
import type { Conventions } from '../orders/conventions';
import type { Order, Sniffer, Table } from '../orders/order';
import { NO_YEARS_NOTE } from '../orders/stamps/stamp-sniffer';
import { strippedText, withoutColours } from '../orders/stripper';
import { ORDERS, type OrderName } from '../orders/table';
import { unitOf } from '../units/table';
import { guessOrder } from './auto-order';
import { describeCalendar, isOrderMoot, learnCalendar, needsAllDays } from './calendar';
import { hasMember, timeMember, unknownMember } from './members';
import { selectorOf } from './selector';
import type { Structure } from './structure';
import type { Subject } from './survey';

/** One key on its way from the options to the plan. The planner calls its methods in their order here. */
export class KeyDraft {
  private selector: Selector;
  private by: OrderName | 'auto';
  private readonly isGuessed: boolean;
  private conventions: Conventions = {};
  private found: readonly string[] = [];
  private isUnseen = false;
  private sniffer: Sniffer | undefined;
  private read: (record: string) => string | undefined = () => undefined;

  constructor(
    private readonly key: KeyOptions,
    private readonly structure: Structure,
    private readonly options: SortOptions,
  ) {
    this.selector = selectorOf(key, structure);
    const by = key.by ?? options.by;
    this.by = options.list && (by === undefined || by === 'auto') ? 'list' : (by ?? DEFAULTS.by);
    this.isGuessed = this.by === 'auto';
  }

  get needsSample(): boolean {
    const { by, selector } = this;
    return by === 'auto' || selector.kind === 'member' || (ORDERS[by] as Order).sniffer !== undefined;
  }

  /** Settles what the first records can, and names what has to be looked at in all of them. */
  begin(sample: readonly string[]): Subject | undefined {
    const { shape } = this.structure;
    if (this.selector.kind === 'record') {
      if (this.by === 'auto') this.by = unitOf(shape).impliedOrder ?? this.by;
      const time = shape.members && (this.by === 'auto' || this.by === 'date') && timeMember(sample, shape);
      if (time) [this.selector, this.by] = [{ kind: 'member', path: time.path, isImplied: true }, time.by];
    }
    const { selector, by } = this;
    if (by !== 'auto' && isEntryTime({ selector, by }, shape)) {
      const days = sample.map(textReader(new DayLocator(shape))).filter((day) => day !== undefined);
      return needsAllDays(days) ? 'day' : undefined;
    }
    this.isUnseen =
      selector.kind === 'member' && sample.length > 0 && !hasMember(sample, selector.path, shape);
    return by === 'auto' || this.isUnseen ? selector : undefined;
  }

  /** Chooses the order by what the survey `found`, and starts to learn how its values are written. */
  choose(sample: readonly string[], found: readonly string[]): void {
    const { selector, structure, options } = this;
    const { shape } = structure;
    if (selector.kind === 'member' && this.isUnseen && found.length === 0)
      throw unknownMember(selector.path, sample, shape);
    const { by, conventions } =
      this.by === 'auto'
        ? guessOrder(found, selector.kind === 'record' ? structure : undefined)
        : { by: this.by, conventions: this.by === 'list' && options.list ? { list: options.list } : {} };
    [this.by, this.conventions, this.found] = [by, conventions, found];

    const isTime = isEntryTime({ selector, by }, shape);
    const { decimal } = options;
    const dateOrder = options.dateOrder ?? (isTime && isOrderMoot(found) ? 'dmy' : undefined);
    const hasNoDates = isTime && !shape.stamps?.some(({ kind }) => kind === 'moment' || kind === 'day');
    if (hasNoDates || (isTime && !options.dateOrder && learnCalendar(found, undefined).yearFirst)) return;
    this.sniffer = (ORDERS[by] as Order).sniffer?.({ ...conventions, decimal, dateOrder });
    if (!this.sniffer) return;
    this.read = isTime ? textReader(new StampLocator(shape)) : valueReader(selector, shape);
    for (const record of sample) this.sniff(record);
    if (!isTime) for (const value of found) this.sniffer.add(strippedText(value, by, conventions));
  }

  /** Whether later records may settle how the values are written. */
  get isOpen(): boolean {
    return this.sniffer?.isOpen() ?? false;
  }

  sniff(record: string): void {
    const value = this.read(this.by === 'bytes' ? record : withoutColours(record));
    if (value !== undefined) this.sniffer?.add(strippedText(value, this.by as OrderName, this.conventions));
  }

  finish(table: Table | undefined): { key: PlannedKey; notes: string[] } {
    const { selector, options, isGuessed } = this;
    const by = this.by as OrderName;
    const { conventions, notes = [] } = this.sniffer?.conclude(table) ?? {};
    const isTime = isEntryTime({ selector, by }, this.structure.shape);
    const { firstMonth, yearFirst } = isTime ? learnCalendar(this.found, conventions?.dateOrder) : {};
    const calendar = { ...(firstMonth && { firstMonth }), ...(yearFirst && !this.sniffer && { yearFirst }) };
    const descending = (this.key.order ?? options.order) === 'desc';
    return {
      key: {
        ...conventions,
        ...this.conventions,
        ...calendar,
        selector,
        by,
        descending,
        ...(isGuessed && { isGuessed }),
      },
      notes: [
        ...notes.filter((note) => !(firstMonth && note === NO_YEARS_NOTE)),
        ...describeCalendar(calendar),
      ],
    };
  }
}
