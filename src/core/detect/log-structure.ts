import { LF } from '../ascii';
import { plainName, type Context } from '../context';
import { RiffleError } from '../errors';
import { pluralize } from '../format';
import { countLines } from '../lines';
import { firstRecord } from '../units/rows';
import { learnStamps, sightStamp, type Sighting } from '../units/stamp-learning';
import { boundariesOf, type Shape } from '../units/table';
import { decodeUtf8 } from '../utf8';
import { looksLikeTable } from './delimiter';
import { sampleEnd, skipRecords, type Structure } from './head';

/** A log may open with a banner, or in the middle of a stack trace. */
const MAX_BANNER_LINES = 20;
/** So many lines with a long number in one field are more likely a log than a list of telephones. */
const MANY_LINES = 20;

/** Learns the stamps from the first lines that have any. The lines before stay on top, and count towards the header. */
export function readLog(
  head: Uint8Array,
  complete: boolean,
  base: Shape,
  header: number,
): Structure | undefined {
  const start = firstSighting(head, complete);
  if (start < 0) {
    if (!complete) return undefined;
    if (decodeUtf8(head).trim() === '') return { shape: base, bodyStart: head.length, notes: [] };
    throw new RiffleError('input', 'No line has a time stamp, so there are no log entries to sort.', {
      place: { line: 1 },
      remedy: { option: 'unit', advice: 'To sort its lines, set %s to line.' },
    });
  }
  const end = sampleEnd(head, complete, start);
  if (end < 0) return undefined;
  const shape = { ...base, stamps: learnStamps(decodeUtf8(head, start, end).split('\n').map(sightStamp)) };
  const first = Math.max(0, firstRecord(boundariesOf(shape), head.subarray(0, end), true));
  const banner = countLines(head, 0, first);
  const bodyStart = skipRecords(head, complete, shape, first, header - banner);
  const notes =
    banner > header ? [`${pluralize(banner, 'line')} before the first time stamp kept on top`] : [];
  return bodyStart === undefined ? undefined : { shape, bodyStart, notes };
}

function firstSighting(head: Uint8Array, complete: boolean): number {
  for (let line = 0, next; line < head.length; line = next) {
    next = head.indexOf(LF, line) + 1 || (complete ? head.length : -1);
    if (next < 0) break;
    if (sightStamp(decodeUtf8(head, line, next))) return line;
  }
  return -1;
}

/** Lines that have a time in one place and go on after it. A list of bare dates is just lines. */
export function looksLikeLog(lines: readonly string[], context: Context): boolean {
  // Most texts are ruled out by their first lines, which spares a search of the rest.
  if (!lines.slice(0, MAX_BANNER_LINES + 1).some(sightStamp)) return false;
  const sightings = lines.map(sightStamp);
  if (areHeadings(sightings)) return true;
  const places = learnStamps(sightings).map((place) => JSON.stringify(place));
  const isLikely = /(?:^|[._-])log\b/.test(plainName(context)) || lines.length >= MANY_LINES;
  const entries = sightings.map((one) =>
    one && places.includes(JSON.stringify(one.place)) && isConvincing(one, isLikely) ? one : undefined,
  );
  const first = entries.findIndex(Boolean);
  const count = entries.filter(Boolean).length;
  if (count < 2 || first > MAX_BANNER_LINES) return false;
  // Stamps under a table's header, or in one of its later columns, are just a column.
  const lead = entries[first]?.lead ?? '';
  if ((first === 1 || /[,;\t|]"?$/.test(lead)) && looksLikeTable(lines.join('\n'))) return false;
  const margin = lines.slice(first).filter((line) => !/^\s/.test(line)).length;
  return (first === 0 && !entries[0]?.isProse) || 2 * count > margin;
}

/** From the first line on, one fixed lead and a time head each run of lines, as `# Time:` does in MySQL's slow log. */
function areHeadings([first, ...later]: readonly (Sighting | undefined)[]): boolean {
  if (first?.place.kind !== 'moment' || !/\p{L}/u.test(first.lead)) return false;
  const repeats = later.filter((one) => one?.lead === first.lead).length;
  return repeats > 0 && 2 * repeats < later.length;
}

function isConvincing({ place, lead, written, rest, isProse }: Sighting, isLikely: boolean): boolean {
  if (place.kind === 'day' || (rest === '' && !('name' in place))) return false;
  if (place.kind === 'epoch')
    return isLikely || written.includes('.') || /\b(?:t|ts|time\w*|audit)\W+$/.test(lead);
  // After words, a time without seconds is that of a timetable or of `ls -l`, and one without a day a duration.
  return (
    !isProse ||
    (place.kind === 'clock'
      ? isLikely && !/^0?0:/.test(written)
      : place.kind !== 'moment' || /[:.-]\d\d?[:.]\d|\d{6}/.test(written))
  );
}
