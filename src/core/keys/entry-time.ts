// The key of a log's entry: the stamp in the log's own place, whatever other dates its lead or its message hold.
import { RiffleError } from '../errors';
import { quote } from '../format';
import type { PlannedKey } from '../options/plan';
import type { Conventions } from '../orders/conventions';
import type { Encoder } from '../orders/order';
import { NO_YEAR, type Calendar } from '../orders/stamps/stamp';
import { stampWriter } from '../orders/stamps/stamp-key';
import { StampFinder } from '../units/stamp-finder';
import { sightStamp } from '../units/stamp-learning';
import { unitOf, type Shape } from '../units/table';
import { decodeUtf8 } from '../utf8';
import { Locator } from './locator';

/** An entry as long as this is searched for signs that it is really many entries, with stamps in another place. */
const LONG_ENTRY = 4096;
const MIN_FOREIGN_LINES = 10;

export function isEntryTime({ selector, by }: Pick<PlannedKey, 'selector' | 'by'>, shape: Shape): boolean {
  return by === 'date' && selector.kind === 'record' && unitOf(shape).isStamped === true;
}

export function entryTimeEncoder({ stamps }: Shape, settings: Conventions & Calendar): Encoder {
  const finder = new StampFinder(stamps);
  const write = stampWriter(settings);
  return (bytes, start, end, key) => {
    if (end - start >= LONG_ENTRY) refuseOtherLog(decodeUtf8(bytes, start, start + LONG_ENTRY));
    return finder.find(bytes, start, end) && write(finder.stamp, bytes, key);
  };
}

function refuseOtherLog(entry: string): void {
  const lines = entry.split('\n').slice(1, -1);
  const isForeign = (line: string): boolean => {
    const sighting = sightStamp(line);
    return sighting !== undefined && sighting.place.kind === 'moment';
  };
  if (lines.length < MIN_FOREIGN_LINES || !lines.every(isForeign)) return;
  const reason = `After this entry the time stamps stand in another place, as in ${quote(lines[0])}. Give each kind of log as an input of its own.`;
  throw new RiffleError('ambiguous', reason, {
    remedy: { option: 'unit', advice: 'Or set %s to line, to sort each line by the first date in it.' },
  });
}

/** Finds an entry's stamp as it is written. */
export class StampLocator extends Locator {
  protected readonly finder: StampFinder;

  constructor({ stamps }: Shape) {
    super();
    this.finder = new StampFinder(stamps);
  }

  find(record: Uint8Array, start: number, end: number): boolean {
    const { finder } = this;
    return finder.find(record, start, end) && this.found(record, finder.stamp.start, finder.stamp.end);
  }
}

/** How a day is written, as far as the log's other days may help to read it. */
export const enum DayForm {
  /** It needs no help. */
  Plain,
  NoYear,
  /** All in figures, with a year of two digits or of four. */
  ShortYear,
  LongYear,
}

/** Finds an entry's day as four characters, whose codes are its form and the numbers in the places of day, month and year. */
export class DayLocator extends StampLocator {
  private readonly day = new Uint8Array(4);

  override find(record: Uint8Array, start: number, end: number): boolean {
    const { day, finder } = this;
    const { stamp } = finder;
    if (!finder.find(record, start, end) || stamp.form === 'time') return false;
    const isNumeric = stamp.form === 'numeric';
    const withYear = !isNumeric ? DayForm.Plain : stamp.hasShortYear ? DayForm.ShortYear : DayForm.LongYear;
    day[0] = stamp.year === NO_YEAR ? DayForm.NoYear : withYear;
    // Only a day in figures can have its month first.
    day[1] = isNumeric ? stamp.day : 0;
    day[2] = stamp.month;
    day[3] = stamp.year % 100;
    return this.found(day, 0, day.length);
  }
}
