import { extensionOf, type Context } from '../context';
import { RiffleError } from '../errors';
import { quote } from '../format';
import { findMember, membersOf, pathOf } from '../keys/members';
import { valueReader } from '../keys/values';
import { mostly } from '../orders/mostly';
import { StampReader } from '../orders/stamps/stamp-reader';
import type { OrderName } from '../orders/table';
import { syntaxOf } from '../syntax/language';
import { SYNTAXES } from '../syntax/layout/syntaxes';
import type { Shape } from '../units/table';
import { encodeUtf8 } from '../utf8';
import { listNames } from './columns';

const OBJECT_LINE = /^\s*\{\s*(?:".*)?\}\s*$/s;
const TIME_MEMBERS = ['time', 'timestamp', 'ts', '@timestamp'];
/** Where none of those holds a time, a member such as `asctime` or `t.$date` may. */
const TIME_LIKE = /time(?:stamp)?$|date$/i;
/** Enough records to show the usual members. */
const LISTED_RECORDS = 200;
/** An array's later elements are seldom keys, and would bury the other members. */
const LATER_ELEMENT = /^[1-9]\d*$/;
/** A smaller number is a duration, or a time before 1973. */
const MIN_UNIX_TIME = 1e8;

/**
 * Whether a text is JSON Lines: by its name, or since every line is an object. Where a key `isNamed`, most will do;
 * otherwise the other lines are more likely a log's stack traces. One line alone may be a whole document.
 */
export function holdsJsonLines(sample: string, context: Context, isNamed: boolean): boolean {
  const lines = sample.split('\n').filter((line) => line.trim() !== '');
  const objects = lines.filter((line) => OBJECT_LINE.test(line)).length;
  if (/^(?:jsonl|ndjson|jsonlines)$/.test(extensionOf(context)) || context.language === 'jsonl')
    return isNamed || objects > 0;
  const syntax = syntaxOf(context);
  if (syntax !== SYNTAXES.plain && (syntax !== SYNTAXES.json || objects < 2)) return false;
  if (objects === 0 || /^\s*(?:\[|\{\s*$)/.test(lines[0])) return false;
  return isNamed ? 2 * objects >= lines.length : objects === lines.length && objects > 1;
}

/** The notation in which a text's blocks have members, if its language or its start shows one. */
export function notationOf(sample: string, context: Context): Shape['members'] {
  const syntax = syntaxOf(context);
  if (syntax !== SYNTAXES.plain)
    return syntax === SYNTAXES.yaml ? 'yaml' : syntax === SYNTAXES.json ? 'json' : undefined;
  return /^\s*\[\s*\{/.test(sample) ? 'json' : /^\s*(?:---\s*)?- [\w-]+:\s/.test(sample) ? 'yaml' : undefined;
}

/** The paths of the plain values in the first records, in the order in which they are met. Each is in more than `share` of them. */
export function memberNames(records: readonly string[], shape: Shape, share = 0): string[] {
  const first = records.slice(0, LISTED_RECORDS);
  const members = first.flatMap((record) => membersOf(record, shape));
  const listed = members.filter(
    ({ isScalar, path }) => isScalar && !path.slice(1).some((name) => LATER_ELEMENT.test(name)),
  );
  const counts = new Map<string, number>();
  for (const name of listed.map(pathOf)) counts.set(name, (counts.get(name) ?? 0) + 1);
  return [...counts]
    .filter(([name, count]) => name.trim() !== '' && count > share * first.length)
    .map(([name]) => name);
}

/** A member that is `null` is there too. */
export function hasMember(records: readonly string[], path: string, shape: Shape): boolean {
  return records.some((record) => findMember(membersOf(record, shape), path));
}

export function unknownMember(path: string, records: readonly string[], shape: Shape): RiffleError {
  const names = memberNames(records, shape);
  const known = names.length > 0 ? `The members are ${listNames(names)}.` : 'The records are not objects.';
  return new RiffleError('option', `No record has a member ${quote(path)}. ${known}`);
}

/** The member that says when each record was written, and the order that reads it. */
export function timeMember(
  records: readonly string[],
  shape: Shape,
): { path: string; by: OrderName } | undefined {
  const reader = new StampReader();
  const isTime = (value: string): boolean => {
    const bytes = encodeUtf8(value);
    return reader.read(bytes, 0, bytes.length) && reader.stamp.form !== 'period';
  };
  const valuesAt = (path: string): string[] =>
    records.map(valueReader({ kind: 'member', path }, shape)).filter((value) => value !== undefined);
  const candidates = TIME_MEMBERS.map((path) => ({ path, values: valuesAt(path) }));
  for (const { path, values } of candidates.sort((a, b) => b.values.length - a.values.length)) {
    if (2 * values.length < records.length) break;
    if (mostly(values, isTime)) return { path, by: 'date' };
    if (mostly(values, (value) => Number(value) >= MIN_UNIX_TIME)) return { path, by: 'number' };
  }
  const isMoment = (value: string): boolean =>
    isTime(value) && reader.stamp.hasClock && reader.stamp.form !== 'time';
  const path = memberNames(records, shape, 1 / 2).find(
    (path) => TIME_LIKE.test(path) && mostly(valuesAt(path), isMoment),
  );
  return path === undefined ? undefined : { path, by: 'date' };
}
