import { LF, SPACE, TAB, shortText } from '../ascii';
import { countLines, skipLines } from '../lines';
import { NO_YEAR, type Stamp } from '../orders/stamps/stamp';
import { StampReader } from '../orders/stamps/stamp-reader';
import type { Span } from '../span';
import { encodeUtf8 } from '../utf8';
import { rowsOf, sectionsOf } from './rows';
import type { BoundaryFinder, UnitType } from './unit';

export const log: UnitType = {
  label: 'Log entries',
  summary: 'A line with a time stamp, and the lines that follow it without one',
  noun: ['log entry', 'log entries'],
  impliedOrder: 'date',
  cut: (text, options) =>
    sectionsOf(text, options).map((span) =>
      rowsOf(text, options.withinParagraphs ? fromFirstEntry(text, span) : span, logBoundaries()),
    ),
  streaming: {
    boundaries: logBoundaries,
    linesAreRecords: 'never',
    isSeekable: true,
    firstRecord: firstEntry,
    overrunCause: 'No later line starts with a time stamp',
  },
};

/** How far into a line its stamp is sought: far enough for the time field of a JSON log. */
const WINDOW = 256;
const OPEN_BRACKET = 0x5b;
const DIGIT_ONE = 0x31;

const LEVEL = '(?:trace|debug|info|notice|warn|warning|error|err|severe|crit|critical|fatal|[tdiwef])';
const WEEKDAY = '(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*';
/** What may stand before the stamp that starts an entry. */
const LEADS = [
  // A syslog priority, a colour, a level, a bracket and a weekday, each if it likes.
  String.raw`(?:<\d+>(?:\d )?)?(?:\x1b\[[\d;]*m)*(?:[[(]?${LEVEL}[\])]?[:,|]? *)?[[("'<]?(?:${WEEKDAY},? +)?`,
  // Tags in brackets, and the source that Docker Compose or grep puts before a line.
  String.raw`(?:\[[\w .:/-]+\] ?){1,4}(?:${LEVEL}:? +)?\[?`,
  String.raw`(?:[\w.-]+ +\| |[\w./-]+\.log(?:\.\d+)?:)\[?`,
  // The common log format of web servers.
  String.raw`(?:\S+ ){3,4}\[`,
  // JSON and logfmt.
  String.raw`\{".*"\s*:\s*"?`,
  String.raw`(?:\w+=\S+ )*(?:t|ts|time|timestamp)="?`,
];
let lead: RegExp | undefined;

/** The stamp with which the line in `bytes[start, end)` starts an entry, if it does. */
export function entryStamp(
  reader: StampReader,
  bytes: Uint8Array,
  start: number,
  end: number,
): Stamp | undefined {
  if (bytes[start] === SPACE || bytes[start] === TAB) return undefined;
  if (!reader.read(bytes, start, Math.min(end, start + WINDOW))) return undefined;
  const { stamp } = reader;
  if (!isExact(stamp, bytes)) return undefined;
  if (stamp.start === start || (stamp.start === start + 1 && bytes[start] === OPEN_BRACKET)) return stamp;
  lead ??= new RegExp(`^(?:${LEADS.join('|')})$`, 'i');
  return lead.test(shortText(bytes, start, stamp.start)) ? stamp : undefined;
}

/** A month or `May 5` starts a sentence more often than an entry, and a long number is a time only if recent. */
function isExact(stamp: Stamp, bytes: Uint8Array): boolean {
  if (stamp.form === 'epoch') return bytes[stamp.start] === DIGIT_ONE;
  return stamp.hasClock || (stamp.form !== 'period' && stamp.year !== NO_YEAR && !stamp.hasShortYear);
}

/** An entry is a line that starts with a time stamp, and the lines after it that do not. */
function logBoundaries(): BoundaryFinder {
  const reader = new StampReader();
  return {
    next(bytes, start, limit, final) {
      let line = lineEnd(bytes, start, limit) + 1;
      while (line < limit) {
        const end = lineEnd(bytes, line, limit);
        if (end === limit && !final && limit - line < WINDOW) return -1;
        if (entryStamp(reader, bytes, line, end)) return line;
        line = end + 1;
      }
      return final ? limit : -1;
    },

    last(bytes) {
      for (let end = bytes.lastIndexOf(LF); end > 0;) {
        const line = bytes.lastIndexOf(LF, end - 1) + 1;
        if (entryStamp(reader, bytes, line, end)) return line;
        end = line - 1;
      }
      return 0;
    },
  };
}

/** Where the first entry starts; -1 if `bytes` hold none, or none that is sure when they are not `final`. */
function firstEntry(bytes: Uint8Array, final: boolean): number {
  const reader = new StampReader();
  for (let line = 0; line < bytes.length;) {
    const end = lineEnd(bytes, line, bytes.length);
    if (end === bytes.length && !final) break;
    if (entryStamp(reader, bytes, line, end)) return line;
    line = end + 1;
  }
  return -1;
}

function lineEnd(bytes: Uint8Array, at: number, limit: number): number {
  while (at < limit && bytes[at] !== LF) at++;
  return at;
}

function fromFirstEntry(text: string, { start, end }: Span): Span {
  const bytes = encodeUtf8(text.slice(start, end));
  const first = firstEntry(bytes, true);
  return { start: first < 0 ? end : skipLines(text, start, countLines(bytes, 0, first)), end };
}
