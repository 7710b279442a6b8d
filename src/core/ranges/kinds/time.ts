import { COLON, COMMA, DASH, isDigit, PLUS, SPACE } from '../../ascii';
import { floorDivide, minus, plus, whole, type Whole } from '../big-integer';
import { Cursor, NONE } from '../cursor';
import { Calendar, DATE_PATTERN } from './calendar';
import { CLOCK_PATTERN, clockFor, DAY, HOUR, MINUTE, readClock, SECOND, type Clock } from './clock';
import { roundDays } from './date';
import type { Dialect, Domain } from './domain';
import { decimalStep, multiplesOf, WHOLES } from './integer-domain';

/** In "2026-03-01 09:00-10:30" the last part is an end, so a western offset needs a T or seconds before it. */
const ZONE = String.raw`(?:Z| ?(?:UTC|GMT)| ?\+\d\d(?::?\d\d)?|(?<=T[\d:.]{4,18}|:\d\d:[\d.]{2,12} ?) ?-\d\d:?\d\d(?![-:\d]))`;

const BIG_DAY = 86_400_000_000_000n;

/** Times of day. */
export const time: Dialect = {
  kind: 'time',
  noun: 'times',
  bounds: 'half-open',
  separator: '-',
  pattern: CLOCK_PATTERN,
  domain(samples): Domain<Whole> {
    const clock = clockFor(samples);
    const line = timeline(clock);
    return {
      ...line,
      read(cursor, start = 0) {
        const value = readClock(cursor);
        // "22:00-00:00" ends at the midnight that follows.
        return value === 0 && start > 0 ? DAY : value;
      },
      write: (value, output) => clock.write(Number(value), output),
      roundValues: (...span) => line.roundValues(...span).filter((value) => value >= 0),
    };
  },
};

/** Instants. No offset means UTC, and all are printed with the first one's offset. */
export const dateTime: Dialect = {
  ...time,
  noun: 'dates with times',
  separator: '..',
  pattern: `${DATE_PATTERN}(?:T|,? )${CLOCK_PATTERN}${ZONE}?`,
  domain(samples, { dateOrder }): Domain<Whole> {
    const partsPattern = new RegExp(`^(${DATE_PATTERN})(T|,? )(${CLOCK_PATTERN})(.*)`, 'i');
    const partsOf = (text: string): string[] => partsPattern.exec(text)?.slice(1) ?? [];
    const sampleParts = samples.map(partsOf);
    const calendar = new Calendar(
      sampleParts.map(([day]) => day),
      dateOrder,
    );
    const clock = clockFor(sampleParts.map(([, , hour]) => hour));
    const [, joiner = ' ', , zone = ''] = sampleParts[0] ?? [];
    const offset = readOffset(Cursor.over(zone), true);
    const line = timeline(clock);
    return {
      ...line,
      dateOrder: calendar.dateOrder,
      read(cursor) {
        const day = calendar.read(cursor);
        if (day === undefined) return undefined;
        const hasT = cursor.takeWord('t');
        if (!hasT) cursor.take(COMMA);
        if (!hasT && !cursor.take(SPACE)) return undefined;
        const from = cursor.at;
        const sinceMidnight = readClock(cursor);
        if (sinceMidnight === undefined) return undefined;
        const mayBeWestern = (hasT || cursor.at - from > 'hh:mm'.length) && isDigit(cursor.peek(-1));
        return whole(BigInt(day) * BIG_DAY + BigInt(sinceMidnight - readOffset(cursor, mayBeWestern)));
      },
      write(value, output) {
        const [day, sinceMidnight] = split(offset === 0 ? value : plus(value, offset));
        calendar.write(day, output);
        output.text(joiner);
        clock.write(sinceMidnight, output);
        output.text(zone);
      },
      roundValues(origin, from, to, most) {
        const local = plus(origin, offset);
        const [day, sinceMidnight] = split(local);
        const values =
          (to - from) / most < DAY
            ? line.roundValues(local, from, to, most)
            : roundDays(day, (sinceMidnight + from) / DAY, (sinceMidnight + to) / DAY, most).map(
                (round) => BigInt(round) * BIG_DAY,
              );
        return values.map((value) => minus(value, offset));
      },
    };
  },
};

/** Counts in the clock's unit, so that 09:59 is followed by 10:00 and `gap` is in minutes. */
function timeline(clock: Clock): Omit<Domain<Whole>, 'read' | 'write'> {
  /** A value further down may be finer than any sample was. */
  const unitAt = (value: Whole): number =>
    [clock.unit, SECOND, SECOND / 1000].find((unit) => BigInt(value) % BigInt(unit) === 0n) ?? 1;
  return {
    ...WHOLES,
    step: clock.unitName,
    after: (value) => plus(value, unitAt(value)),
    before: (cut) => minus(cut, unitAt(cut)),
    within: (from, to, gap) => minus(to, from) <= gap * clock.unit,
    count: (from, to) => Math.ceil(WHOLES.distance(from, to) / unitAt(from)),
    roundValues: multiplesOf((least) => clockStep(Math.max(least, clock.unit))),
  };
}

function clockStep(least: number): bigint {
  if (least < SECOND) return decimalStep(least);
  const sixtieths = [SECOND, MINUTE].flatMap((unit) => [1, 2, 5, 10, 15, 30].map((count) => count * unit));
  const step = [...sixtieths, ...[1, 2, 3, 6, 12].map((count) => count * HOUR)].find((size) => size >= least);
  return BigInt(step ?? Math.ceil(least / DAY) * DAY);
}

function split(instant: Whole): [day: number, sinceMidnight: number] {
  const day = floorDivide(BigInt(instant), BIG_DAY);
  return [Number(day), Number(BigInt(instant) - day * BIG_DAY)];
}

/** Passes what `ZONE` matches, if anything, and returns its offset from UTC. */
function readOffset(cursor: Cursor, mayBeWestern: boolean): number {
  const from = cursor.at;
  if (cursor.takeWord('z')) return 0;
  cursor.take(SPACE);
  if (cursor.takeWord('utc') || cursor.takeWord('gmt')) return 0;
  const sign = cursor.take(PLUS) ? 1 : mayBeWestern && cursor.take(DASH) ? -1 : 0;
  const hours = sign === 0 ? NONE : cursor.digits(2, 2);
  if (hours !== NONE) {
    const afterHours = cursor.at;
    cursor.take(COLON);
    const minutes = cursor.digits(2, 2);
    if (minutes === NONE) cursor.at = afterHours;
    const next = cursor.peek();
    if (sign > 0 || (minutes !== NONE && !isDigit(next) && next !== DASH && next !== COLON))
      return sign * (hours * HOUR + Math.max(minutes, 0) * MINUTE);
  }
  cursor.at = from;
  return 0;
}
