// Days since 1970 in the Gregorian calendar. Years are counted from March, which puts the leap day last.

const DAYS_IN_400_YEARS = 146_097;
/** From 1 March of the year -400, so that no count is negative, to 1 January 1970. */
const EPOCH = 719_468 + DAYS_IN_400_YEARS;
const DAY_MS = 86_400_000;

export interface CivilDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

/** Undefined for a date that does not exist. */
export function dayOf(year: number, month: number, day: number): number | undefined {
  if (month < 1 || month > 12 || day < 1 || (day > 28 && day > lengthOf(month, year))) return undefined;
  const sinceMarch = month > 2 ? month - 3 : month + 9;
  return daysBeforeYear(year + (month > 2 ? 400 : 399)) + daysBeforeMonth(sinceMarch) + day - 1 - EPOCH;
}

export function dateOf(days: number): CivilDate {
  const count = (days + EPOCH) | 0;
  // By the mean length of a year this is the year or the one after it.
  let year = (((count + 2) * 400) / DAYS_IN_400_YEARS) | 0;
  if (daysBeforeYear(year) > count) year--;
  const ofYear = count - daysBeforeYear(year);
  const sinceMarch = ((5 * ofYear + 2) / 153) | 0;
  return {
    year: year - (sinceMarch < 10 ? 400 : 399),
    month: sinceMarch < 10 ? sinceMarch + 3 : sinceMarch - 9,
    day: ofYear - daysBeforeMonth(sinceMarch) + 1,
  };
}

function daysBeforeYear(year: number): number {
  const centuries = (year / 100) | 0;
  return 365 * year + (year >> 2) - centuries + (centuries >> 2);
}

/** From March on, every five months have 153 days. */
function daysBeforeMonth(sinceMarch: number): number {
  return ((153 * sinceMarch + 2) / 5) | 0;
}

function lengthOf(month: number, year: number): number {
  if (month !== 2) return 30 + ((month + (month >> 3)) & 1);
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
}

/** At most `most` first days of months or years, from the day `from` to the day `to`. */
export function monthStarts(from: number, to: number, most: number): number[] {
  const monthOf = (day: number): number => {
    const date = new Date(day * DAY_MS);
    return 12 * date.getUTCFullYear() + date.getUTCMonth();
  };
  const least = (monthOf(to) - monthOf(from) + 1) / most;
  const step = [1, 2, 3, 6, 12, 24, 60, 120, 600, 1200].find((months) => months >= least) ?? 12_000;
  const first = Math.ceil(monthOf(from) / step);
  return Array.from(
    { length: most },
    (_, i) => new Date(0).setUTCFullYear(0, (first + i) * step) / DAY_MS,
  ).filter((day) => day >= from && day <= to);
}
