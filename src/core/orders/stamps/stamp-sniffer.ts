import { encodeUtf8 } from '../../utf8';
import type { Conventions, DateOrder } from '../conventions';
import type { Sniffer } from '../order';
import { NO_YEAR } from './stamp';
import { StampReader } from './stamp-reader';

export const NO_YEARS_NOTE = 'dates without a year run from January to December';

/** Learns whether the day or the month comes first. The first date that can be only one of them decides. */
export class StampSniffer implements Sniffer {
  private readonly reader = new StampReader();
  private shown: DateOrder | undefined;
  private readonly seen = { date: false, numeric: false, shortYear: false, noYear: false };

  constructor(private readonly given: Conventions) {}

  add(value: string): void {
    const bytes = encodeUtf8(value);
    if (!this.reader.read(bytes, 0, bytes.length)) return;
    const { stamp } = this.reader;
    const { seen } = this;
    const shown = stamp.orderShown();
    if (shown !== 'either') this.shown ??= shown;
    seen.date = true;
    seen.numeric ||= stamp.form === 'numeric';
    seen.shortYear ||= stamp.hasShortYear;
    seen.noYear ||= (stamp.form === 'day' || stamp.form === 'numeric') && stamp.year === NO_YEAR;
  }

  isOpen(): boolean {
    return (this.given.dateOrder ?? this.shown) === undefined && (this.seen.numeric || !this.seen.date);
  }

  conclude(): { conventions: Conventions; notes: string[] } {
    const detected = this.given.dateOrder === undefined;
    const notes = [];
    if (detected && this.shown) notes.push(this.shown === 'dmy' ? 'day before month' : 'month before day');
    if (this.seen.shortYear) notes.push('two-digit years read as 1969 to 2068');
    if (this.seen.noYear) notes.push(NO_YEARS_NOTE);
    return { conventions: { dateOrder: this.given.dateOrder ?? this.shown, detected }, notes };
  }
}
