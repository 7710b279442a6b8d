import type { DateOrder } from '../conventions';

/** Stands in where a stamp has no year. It is a leap year, so 29 February is valid. */
export const NO_YEAR = 0;
export const SECONDS_IN_DAY = 86400;
const DAYS_BEFORE_MONTH = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];

/** What the days of a whole log show about how to read each of them. */
export interface Calendar {
  /** Without years, earlier months than this belong to the next year. */
  readonly firstMonth?: number;
  /** `17/06/09` is 9 June 2017. */
  readonly yearFirst?: boolean;
}

export type StampForm =
  /** A day whose reading is sure. */
  | 'day'
  /** `03/04/2026`: `day` holds the first number and `month` the second, whichever is which. */
  | 'numeric'
  /** A month or a year. */
  | 'period'
  /** Unix time or uptime. `day` counts on from 1 January. */
  | 'epoch'
  | 'time';

/** A date or time as it was written. One object serves for value after value. */
export class Stamp {
  form: StampForm = 'day';
  start = 0;
  end = 0;
  year = 0;
  month = 0;
  day = 0;
  hasShortYear = false;
  hasClock = false;
  /** Since the day's start in UTC; an offset may take it out of the day. */
  seconds = 0;
  /** Where the digits of the second's fraction stand. */
  fractionStart = 0;
  fractionEnd = 0;

  /** Starts anew, with a stamp that may begin here. */
  reset(start: number): void {
    this.start = start;
    this.hasClock = this.hasShortYear = false;
    this.seconds = this.fractionStart = this.fractionEnd = 0;
  }

  /** Sets a time that is a count of seconds from the start of a year. */
  setCount(year: number, seconds: number): void {
    this.setDay('epoch', year, 1, 1);
    this.day += Math.floor(seconds / SECONDS_IN_DAY);
    this.seconds = (seconds % SECONDS_IN_DAY) | 0;
  }

  /** Sets the day, and says whether the calendar has it. */
  setDay(form: StampForm, year: number, month: number, day: number): boolean {
    this.form = form;
    this.year = year;
    this.month = month;
    this.day = day;
    return isDay(year, month, day) || (form === 'numeric' && isDay(year, day, month));
  }

  /** The one order in which a numeric date is valid, `either`, or undefined if the order does not matter. */
  orderShown(): DateOrder | 'either' | undefined {
    if (this.form !== 'numeric' || this.day === this.month) return undefined;
    return this.day > 12 ? 'dmy' : this.month > 12 ? 'mdy' : 'either';
  }

  /** Days since the start of the year 0, before `seconds` are added. */
  days(order: DateOrder | undefined): number {
    const swapped = order === 'mdy' && this.form === 'numeric';
    return dayNumber(this.year, swapped ? this.day : this.month, swapped ? this.month : this.day);
  }
}

/** Days since the start of the year 0, in the Gregorian calendar. */
export function dayNumber(year: number, month: number, day: number): number {
  const leapDays = ((year + 3) >> 2) - (((year + 99) / 100) | 0) + (((year + 399) / 400) | 0);
  return 365 * year + leapDays + DAYS_BEFORE_MONTH[month - 1] + (month > 2 && isLeap(year) ? 1 : 0) + day - 1;
}

export function isDay(year: number, month: number, day: number): boolean {
  if (year < 0 || month < 1 || month > 12 || day < 1) return false;
  const days = DAYS_BEFORE_MONTH[month] - DAYS_BEFORE_MONTH[month - 1];
  return day <= days || (month === 2 && day === 29 && isLeap(year));
}

function isLeap(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}
