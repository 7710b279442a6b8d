// Learns from a log's lines where its stamps stand. Each line votes for the place of its first stamp.
import { isBlank } from '../ascii';
import { NO_YEAR, type Stamp } from '../orders/stamps/stamp';
import { withoutColours } from '../orders/stripper';
import { decodeUtf8, encodeUtf8 } from '../utf8';
import { nextField } from './stamp-fields';
import { StampFinder, WINDOW, type StampKind, type StampPlace } from './stamp-finder';

/** In the order in which they are tried on a field. */
const KINDS: readonly StampKind[] = ['moment', 'digits', 'epoch', 'uptime', 'clock', 'day'];
const MAX_LEAD_FIELDS = 16;
/** Messages have dates too, so a vote for a place where a message would have one counts for less. */
const DOUBTFUL_WEIGHT = 0.25;
/** Further apart than time zones can take them, two stamps do not tell the same time. */
const MAX_DAYS_APART = 2;
/** What names the value after it: `time=`, `"time":"`, `audit(`. */
const NAME = /(?:[a-z_@][\w@]*(?:="?|\()|"[^"]+": ?"?)$/i;
/** What a log's own lead is made of: tags in brackets, levels and weekdays. */
const TAG =
  /\[[^\]]*\]|\b(?:trace|debug|info|notice|warn|warning|error|fatal|mon|tue|wed|thu|fri|sat|sun)\b/gi;
const PROSE_WORD = /(?:^|\s)\p{L}\p{Ll}+[:,]?\s(?!\s*\|)/u;
/** `#Date:` and `#open` say when a W3C or a Zeek log was begun. */
const DIRECTIVE = /^#\p{L}/u;

/** The first stamp of one line. */
export interface Sighting {
  readonly place: StampPlace;
  /** The line before the stamp, the stamp, and the rest. */
  readonly lead: string;
  readonly written: string;
  readonly rest: string;
  /** The lead reads like the start of a sentence, rather than like levels, tags and addresses. */
  readonly isProse: boolean;
}

export function sightStamp(line: string): Sighting | undefined {
  if (!/\d/.test(line)) return undefined;
  const bytes = encodeUtf8(line.slice(0, WINDOW)).subarray(0, WINDOW);
  if (isBlank(bytes[0])) return undefined;
  const finder = new StampFinder();
  const { stamp } = finder;
  let first: { sighting: Sighting; days: number } | undefined;
  for (let field = 0, at = 0; field <= MAX_LEAD_FIELDS && at < bytes.length; field++) {
    const start = at;
    at = nextField(bytes, start, bytes.length);
    const kind = KINDS.find((one) => finder.readInField(one, bytes, start, bytes.length));
    if (!kind || (first && !overrules(kind, stamp, first.sighting, first.days))) continue;
    first = { sighting: sightingOf(kind, field, stamp, bytes), days: stamp.days(undefined) };
    if (kind !== 'epoch' && isExact(first.sighting)) break;
  }
  return first?.sighting;
}

/** A later stamp is the line's own if the first was only a day, or a long number that tells another time. */
function overrules(kind: StampKind, stamp: Stamp, first: Sighting, firstDays: number): boolean {
  if (first.place.kind !== 'epoch') return kind !== 'day' && kind !== 'clock';
  const isComparable = kind === 'moment' && stamp.form === 'day' && stamp.year !== NO_YEAR;
  return isComparable && Math.abs(stamp.days(undefined) - firstDays) > MAX_DAYS_APART;
}

function isExact({ place: { kind }, written }: Sighting): boolean {
  return kind !== 'day' && (kind !== 'clock' || /:\d\d:/.test(written));
}

function sightingOf(kind: StampKind, field: number, { start, end }: Stamp, bytes: Uint8Array): Sighting {
  const lead = decodeUtf8(bytes, 0, start);
  const name = NAME.exec(lead)?.[0];
  return {
    place: name ? { kind, name } : { kind, field },
    lead,
    written: decodeUtf8(bytes, start, end),
    rest: decodeUtf8(bytes, end).trim(),
    isProse: !name && PROSE_WORD.test(withoutColours(lead).replace(TAG, '')),
  };
}

/**
 * The place with the most votes, and then any that look as much like a log's own, as when several programs write
 * to one file. Empty if no line has a stamp.
 */
export function learnStamps(sightings: readonly (Sighting | undefined)[]): StampPlace[] {
  const tallies = new Map<string, { place: StampPlace; weight: number; sure: number; tagged: number }>();
  for (const sighting of sightings.filter((one) => one !== undefined)) {
    const { place, isProse, lead } = sighting;
    const id = JSON.stringify(place);
    const tally = tallies.get(id) ?? { place, weight: 0, sure: 0, tagged: 0 };
    const isSure = !isProse && !DIRECTIVE.test(lead) && place.kind !== 'day' && place.kind !== 'clock';
    tally.weight += isSure ? 1 : DOUBTFUL_WEIGHT;
    tally.sure += Number(isSure && place.kind === 'moment');
    tally.tagged += Number(isSure && place.kind === 'moment' && /^\W*[a-z]+\W+$/i.test(lead));
    tallies.set(id, tally);
  }
  const [best, ...others] = [...tallies.values()].sort((a, b) => b.weight - a.weight);
  if (!best) return [];
  // One line proves nothing against a place that several have, unless only a level stands before its stamp.
  const further = others.filter(
    ({ sure, tagged }) => tagged > 0 || sure >= Math.min(2, Math.max(1, best.weight)),
  );
  return [best, ...further].map(({ place }) => place);
}
