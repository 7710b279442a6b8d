// The dates whose month is a word. Each reader starts at a digit; on failure the cursor is anywhere.

import { COLON, COMMA, SPACE, isAlphanumeric, isLetter } from '../../ascii';
import { NONE, type Cursor } from './cursor';
import { englishMonth, foreignMonth } from './names';
import { isSeparator, readYear } from './numeric-dates';
import { NO_YEAR, type Stamp } from './stamp';

const ORDINAL_ENDINGS = ['st', 'nd', 'rd', 'th', 'er'];
/** The most bytes between a month and the number after it: `Mar.  1`. */
const WIDEST_GAP = 3;
const SHORTEST_NAME = 3;

/** `Mar 1`, `March 1st, 2026`, `Mar-01-26` and `March 2026`. */
export function readMonthFirst(cursor: Cursor, stamp: Stamp): boolean {
  const number = cursor.at;
  while (number - cursor.at < WIDEST_GAP && isGap(cursor.peek(-1))) cursor.at--;
  const gap = cursor.at;
  cursor.backOverWord();
  const start = cursor.at;
  if (gap - start < SHORTEST_NAME) return false;
  const name = cursor.word();
  if (!englishMonth(name) && !foreignMonth(name)) return false;
  stamp.start = start;
  cursor.at = number;
  const year = cursor.number(4, 4);
  if (year !== NONE) return stamp.setDay('period', year, monthOf(name, year), 1);
  const day = readDay(cursor);
  return cursor.peek() !== COLON && finishDay(cursor, stamp, name, day, false);
}

/** `1 Mar 2026`, `01/Mar/2026`, `1st of March`, `1. März 2026`, `01MAR26` and `2026-Mar-01`. */
export function readNumberFirst(cursor: Cursor, stamp: Stamp): boolean {
  const year = cursor.number(4, 4);
  const day = year === NONE ? readDay(cursor) : NONE;
  if (year === NONE && day === NONE) return false;
  skipGap(cursor);
  const name = cursor.word();
  if (name.length < SHORTEST_NAME) return false;
  if (year === NONE) {
    const mayBeShort = !englishMonth(name) || cursor.peek() !== SPACE || !isAlphanumeric(cursor.peek(3));
    return finishDay(cursor, stamp, name, day, mayBeShort);
  }
  const nameEnd = cursor.at;
  skipGap(cursor);
  const lastDay = readDay(cursor);
  if (lastDay === NONE) cursor.at = nameEnd;
  return stamp.setDay(lastDay === NONE ? 'period' : 'day', year, englishMonth(name), Math.max(lastDay, 1));
}

/** Reads the year, if there is one. After a space, `Mar 1 26` is too unsure to have one. */
function finishDay(cursor: Cursor, stamp: Stamp, name: string, day: number, mayBeShort: boolean): boolean {
  const from = cursor.at;
  const joined = cursor.peek() !== SPACE;
  skipGap(cursor);
  let year = readYear(cursor, stamp, mayBeShort || joined);
  if (year === NONE || (stamp.hasShortYear && startsClock(cursor))) {
    cursor.at = from;
    stamp.hasShortYear = false;
    year = NO_YEAR;
  }
  return stamp.setDay('day', year, monthOf(name, year), day);
}

/** Whether the two digits just read are an hour: `Mar 1, 10:30` or `Mar 1, 10 am`. */
function startsClock(cursor: Cursor): boolean {
  const from = cursor.at;
  if (cursor.peek() === COLON) return true;
  cursor.skipSpaces();
  const word = cursor.word();
  cursor.at = from;
  return word === 'am' || word === 'pm';
}

/** A foreign name counts only beside a year, since `ago`, `set` and `out` are English words too. */
function monthOf(name: string, year: number): number {
  return englishMonth(name) || (year === NO_YEAR ? 0 : foreignMonth(name));
}

function readDay(cursor: Cursor): number {
  const day = cursor.number(1, 2);
  if (day !== NONE && isLetter(cursor.peek())) ORDINAL_ENDINGS.some((ending) => cursor.takeText(ending));
  return day;
}

function skipGap(cursor: Cursor): void {
  if (isSeparator(cursor.peek())) cursor.at++;
  cursor.take(COMMA);
  cursor.skipSpaces();
  if (!cursor.takeText('of ')) cursor.takeText('de ');
}

function isGap(byte: number): boolean {
  return byte === SPACE || byte === COMMA || isSeparator(byte);
}
