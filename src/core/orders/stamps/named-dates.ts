// The dates whose month is a word. A reader starts at a digit unless it says otherwise; on failure the cursor is anywhere.

import { COLON, COMMA, DASH, SPACE, isAlphanumeric, isLetter } from '../../ascii';
import { readMeridiem } from './clock';
import { NONE, type Cursor } from './cursor';
import { FOREIGN, monthNames } from './names';
import { isSeparator, readYear } from './numeric-dates';
import { NO_YEAR, type Stamp } from './stamp';

const ORDINAL_ENDINGS = ['st', 'nd', 'rd', 'th', 'er'];
/** The most bytes between a month and the number after it: `Mar.  1`. */
const MAX_GAP = 3;
const MIN_NAME = 3;
const APOSTROPHE = 0x27;

/** `Mar 1`, `March 1st, 2026`, `Mar-01-26`, `March 2026`, `Mar '26`, and a spreadsheet's `Mar-26`. */
export function readMonthFirst(cursor: Cursor, stamp: Stamp): boolean {
  const number = cursor.at;
  while (number - cursor.at < MAX_GAP && isGap(cursor.peek(-1))) cursor.at--;
  const gap = cursor.at;
  cursor.backOverWord();
  const start = cursor.at;
  if (gap - start < MIN_NAME) return false;
  const month = cursor.word(monthNames());
  if (month === undefined) return false;
  stamp.start = start;
  cursor.at = number;
  const isCell = cursor.peek(-1) === DASH && start === cursor.start && number + 2 === cursor.end;
  const year = readYear(cursor, stamp, isCell || cursor.peek(-1) === APOSTROPHE);
  if (year !== NONE) return stamp.setDay('period', year, monthOf(month, year), 1);
  const day = readDay(cursor);
  return cursor.peek() !== COLON && finishDay(cursor, stamp, month, day, false);
}

/** `1 Mar 2026`, `01/Mar/2026`, `1st of March`, `1. März 2026`, `01MAR26` and `2026-Mar-01`. */
export function readNumberFirst(cursor: Cursor, stamp: Stamp): boolean {
  const year = cursor.number(4, 4);
  const day = year === NONE ? readDay(cursor) : NONE;
  if (year === NONE && day === NONE) return false;
  skipGap(cursor);
  const month = cursor.word(monthNames());
  if (month === undefined) return false;
  if (year === NONE) {
    const mayBeShort = month > FOREIGN || cursor.peek() !== SPACE || !isAlphanumeric(cursor.peek(3));
    return finishDay(cursor, stamp, month, day, mayBeShort);
  }
  const nameEnd = cursor.at;
  skipGap(cursor);
  const lastDay = readDay(cursor);
  if (lastDay === NONE) cursor.at = nameEnd;
  return stamp.setDay(lastDay === NONE ? 'period' : 'day', year, month, Math.max(lastDay, 1));
}

/** A value that is only the name of a month. The cursor is at its start. */
export function readMonthAlone(cursor: Cursor, stamp: Stamp): boolean {
  const month = cursor.word(monthNames());
  return month !== undefined && cursor.at === cursor.end && stamp.setDay('period', NO_YEAR, month, 1);
}

/** Reads the year, if there is one. After a space, `Mar 1 26` is too unsure to have one. */
function finishDay(cursor: Cursor, stamp: Stamp, month: number, day: number, mayBeShort: boolean): boolean {
  const from = cursor.at;
  const joined = cursor.peek() !== SPACE;
  skipGap(cursor);
  let year = readYear(cursor, stamp, mayBeShort || joined);
  if (year === NONE || (stamp.hasShortYear && startsClock(cursor))) {
    cursor.at = from;
    stamp.hasShortYear = false;
    year = NO_YEAR;
  }
  return stamp.setDay('day', year, monthOf(month, year), day);
}

/** Whether the two digits just read are an hour: `Mar 1, 10:30` or `Mar 1, 10 am`. */
function startsClock(cursor: Cursor): boolean {
  return cursor.peek() === COLON || readMeridiem(cursor) !== undefined;
}

/** A foreign name counts only beside a year, since `ago`, `set` and `out` are English words too. */
function monthOf(month: number, year: number): number {
  return month > FOREIGN && year !== NO_YEAR ? month - FOREIGN : month;
}

function readDay(cursor: Cursor): number {
  const day = cursor.number(1, 2);
  if (day === NONE || !isLetter(cursor.peek())) return day;
  for (const ending of ORDINAL_ENDINGS) if (cursor.takeText(ending)) break;
  return day;
}

function skipGap(cursor: Cursor): void {
  if (isSeparator(cursor.peek())) cursor.at++;
  cursor.take(COMMA);
  cursor.skipSpaces();
  if (!cursor.takeText('of ')) cursor.takeText('de ');
}

function isGap(byte: number): boolean {
  return byte === SPACE || byte === COMMA || byte === APOSTROPHE || isSeparator(byte);
}
