// Chinese, Japanese and Korean dates and times. These are read from a string, as large files seldom hold them.
import { decodeUtf8, encodeUtf8 } from '../../utf8';
import { readZone, setClock } from './clock';
import { Cursor } from './cursor';
import { fullYear } from './numeric-dates';
import { isDay, NO_YEAR, type Stamp } from './stamp';

/** In UTF-8, the first byte of U+3000 and of all that follows. */
const FIRST_LEAD = 0xe3;
/** How far into a value its date is searched for, in bytes. */
const LOOK_AHEAD = 256;

/** The year before the first of each era. */
const ERAS: Record<string, number> = {
  明治: 1867,
  大正: 1911,
  昭和: 1925,
  平成: 1988,
  令和: 2018,
  民國: 1911,
  民国: 1911,
};
const HAN_DIGITS = '〇一二三四五六七八九';
const N = String.raw`[\d〇○零一二三四五六七八九十]{1,4}`;
const YEAR = String.raw`(?:(?<era>${Object.keys(ERAS).join('|')}) ?)?(?<year>${N}|元) ?[年년] ?`;
const NAMED_DAY = String.raw`(?:${YEAR})?(?<month>${N}) ?[月월](?: ?(?<day>${N}) ?[日号號일]| ?(?<bareDay>\d\d?)(?![\d:]))?`;
const FIGURES = String.raw`(?<y>\d{4})(?<mark>[-/.]) ?(?<m>\d\d?)\k<mark> ?(?<d>\d\d?)(?!\d)\.?`;
const WEEKDAY = String.raw`[ ,]*(?:\([^\d)]{1,4}\)|(?:星期|[周週]|[礼禮]拜).|.曜日?|.요일)`;
const HALF =
  '(?<half>上午|早上|早晨|清晨|凌晨|午前|오전|새벽|(?<late>下午|中午|傍晚|晚上|午後|午后|오후|저녁))';
const IN_WORDS = String.raw` ?[时時点點시](?![间間간])(?: ?(?:(?<minute>${N}) ?[分분](?: ?(?<second>${N}) ?[秒초])?|(?<past>[半반])))?`;
const IN_COLONS = String.raw`:(?<mm>\d\d)(?::(?<ss>\d\d)(?:[.,](?<fraction>\d+))?)?`;
const CLOCK = String.raw`(?:${HALF} ?)?(?<hour>${N})(?:${IN_WORDS}|${IN_COLONS})`;
let patterns: { date: RegExp; clock: RegExp; clockAfter: RegExp } | undefined;

export function hasEastAsian(bytes: Uint8Array, start: number, end: number): boolean {
  for (let at = start; at < end; at++) if (bytes[at] >= FIRST_LEAD) return true;
  return false;
}

/**
 * Reads `2026年3月1日(日) 午後2時5分`, `2026. 3. 1. 오후 2:05`, `令和8年3月` and their like. If `stamp` is `taken` by a
 * reading of the ASCII alone, only one that starts no later replaces it.
 */
export function readEastAsian(
  bytes: Uint8Array,
  start: number,
  end: number,
  stamp: Stamp,
  taken: boolean,
): boolean {
  const limit = Math.min(end, start + LOOK_AHEAD);
  if (!hasEastAsian(bytes, start, limit)) return false;
  patterns ??= {
    date: new RegExp(String.raw`(?<!\d)(?:${NAMED_DAY}|${FIGURES}|(?<yearAlone>\d{4}) ?[年년])`),
    clock: new RegExp(String.raw`(?<!\d)${CLOCK}`, 'd'),
    clockAfter: new RegExp(`(?:${WEEKDAY})?[ ,T]*${CLOCK}`, 'dy'),
  };
  const written = decodeUtf8(bytes, start, limit);
  // One character stands for one, so that offsets carry over.
  const text = written.replace(/[\uff01-\uff5e\u3000]/g, (wide) => wide.normalize('NFKC'));
  const offset = (index: number): number => start + encodeUtf8(written.slice(0, index)).length;

  const date = patterns.date.exec(text);
  patterns.clockAfter.lastIndex = date ? date.index + date[0].length : 0;
  const clock = (date ? patterns.clockAfter : patterns.clock).exec(text);
  const [first, last] = [date ?? clock, clock ?? date];
  if (!first || !last || (taken && offset(first.index) > stamp.start)) return false;
  const [year, month, day] = date?.groups ? dayOf(date.groups) : [NO_YEAR, 1, 1];
  if (!isDay(year, month, day ?? 1)) return false;

  stamp.reset(offset(first.index));
  stamp.setDay(!date ? 'time' : day === undefined ? 'period' : 'day', year, month, day ?? 1);
  stamp.end = offset(last.index + last[0].length);
  if (clock?.groups && setClock(stamp, ...timeOf(clock.groups))) {
    const [from, to] = clock.indices?.groups?.fraction?.map(offset) ?? [0, 0];
    // Wide digits take three bytes each, and a fraction of them is left out.
    if (to - from === clock.groups.fraction?.length) [stamp.fractionStart, stamp.fractionEnd] = [from, to];
    stamp.seconds -= readZone(Object.assign(new Cursor(), { bytes, start, at: stamp.end, end }));
  }
  return true;
}

type Parts = Record<string, string | undefined>;

function dayOf(parts: Parts): [year: number, month: number, day: number | undefined] {
  const {
    era,
    year = parts.y ?? parts.yearAlone,
    month = parts.m ?? '1',
    day = parts.bareDay ?? parts.d,
  } = parts;
  const count = year === undefined ? NO_YEAR : valueOf(year);
  const full = era ? ERAS[era] + count : year?.length === 2 ? fullYear(count) : count;
  return [full, valueOf(month), day === undefined ? undefined : valueOf(day)];
}

function timeOf(parts: Parts): [hour: number, minute: number, second: number] {
  const {
    half,
    late,
    past,
    hour = '0',
    minute = parts.mm ?? (past ? '30' : '0'),
    second = parts.ss ?? '0',
  } = parts;
  let hours = valueOf(hour);
  // Noon is said of the hour before it too: 中午11点.
  if (half && hours <= 12 && !(half === '中午' && hours >= 10)) hours = (hours % 12) + (late ? 12 : 0);
  return [hours, valueOf(minute), valueOf(second)];
}

/** `26`, `二〇二六`, `二十六`, or `元` for the first year of an era. */
function valueOf(numeral: string): number {
  const digits = numeral.replace(/[^\d十]/g, (han) =>
    han === '元' ? '1' : String(Math.max(HAN_DIGITS.indexOf(han), 0)),
  );
  const [tens, ones] = digits.split('十');
  return ones === undefined ? Number(tens) : 10 * Number(tens || 1) + Number(ones);
}
