// From members, which are code, to pieces, which also hold their comments and leave the punctuation in its place.
import type { Piece, Span } from '../../span';
import { isDirective } from '../directives';
import type { Member } from './language';
import { wordsOf } from './rules';
import type { Source } from './source';

/** `{`, `-` or `<item>`: a first line that tells no member from another. */
const NAMELESS = /^(?:[-([{\s]+|<[\w:.-]+>)$/;
/** What may stand before a member on its line, and belongs to the place. */
const LEADING_SEPARATORS = ',|';

/** What follows a member on its line. */
interface Rest {
  /** The end of the punctuation. */
  readonly markEnd: number;
  /** The end of the line, or of the last comment that is indented under the member. */
  readonly end: number;
}

/**
 * The pieces of one run, which stay within `limit`. Where every member has its lines to itself, whole lines move.
 * A comment after a member moves only if every place ends a line, since it would swallow what followed it.
 */
export function piecesOf(source: Source, run: readonly Member[], limit: Span): Piece[] {
  const { text } = source;
  const rests: Rest[] = [];
  for (let i = 0, rest; i < run.length; i++) {
    if (!(rest = restOfLine(source, run[i], run[i + 1]?.start ?? limit.end))) break;
    rests.push(rest);
  }
  const endLines = rests.length === run.length;
  const floorOf = (i: number): number =>
    i === 0 ? limit.start : endLines ? rests[i - 1].end : run[i - 1].end;
  const heads = run.map(({ start }, i) => (endLines ? headOf(text, start, floorOf(i)) : start));
  const hasLeads = run.some(({ start, lead }, i) => lead || heads[i] < start);
  const starts = heads.map((head, i) => commentsAbove(source, head, floorOf(i)));
  const areLines =
    endLines &&
    rests[run.length - 1].end < limit.end &&
    starts.every((start, i) => startsLine(text, start) && blanksBefore(text, start) >= floorOf(i));

  const defined = new Set<string>();
  const hasNeeds = run.some(({ needs }) => needs);
  return run.map((member, i): Piece => {
    const { key, rank, defines, needs } = member;
    const uses = needs
      ? [...(member.uses ?? []), ...[...needs].filter((name) => defined.has(name))]
      : member.uses;
    if (hasNeeds) defines?.forEach((name) => defined.add(name));
    const code = text.slice(member.start, member.end);
    return {
      start: areLines ? blanksBefore(text, starts[i]) : starts[i],
      end: areLines ? text.indexOf('\n', rests[i].end) + 1 : endLines ? rests[i].end : member.end,
      text: firstLineOf(code),
      key: key ?? wordsOf(code),
      rank,
      defines,
      uses,
      lead: hasLeads ? (member.lead ?? { start: heads[i], end: member.start }) : undefined,
      tail: endLines
        ? { at: member.end, mark: text.slice(member.end, rests[i].markEnd), stays: true }
        : undefined,
    };
  });
}

function firstLineOf(code: string): string {
  const end = code.indexOf('\n');
  if (end < 0) return code;
  const line = code.slice(0, end).trimEnd();
  return NAMELESS.test(line) ? code.replace(/\s+/g, ' ') : line;
}

/** Undefined if more than punctuation and comments follow, or if the line reaches `ceiling`. */
function restOfLine(source: Source, member: Member, ceiling: number): Rest | undefined {
  const { text } = source;
  let [at, markEnd] = [member.end, member.end];
  while (text[at] !== '\n' && text[at] !== '\r') {
    const comment = source.commentFrom(at);
    if (at >= ceiling || (!comment && !/[ \t,;)\]}>/\\|&]/.test(text[at]))) return undefined;
    if (!comment && text[at] > ' ') markEnd = at + 1;
    at = comment?.end ?? at + 1;
  }
  if (at > ceiling) return undefined;
  // Past a closing bracket, a comment is no longer under this member.
  if (markEnd > member.end) return { markEnd, end: at };
  for (let next = at; ;) {
    while (text[next] <= ' ') next++;
    const comment = source.commentFrom(next);
    if (!comment || comment.end > ceiling || columnOf(text, next) <= columnOf(text, member.start)) break;
    next = at = comment.end;
    while (text[at] === ' ' || text[at] === '\t') at++;
  }
  return text[at] === '\n' || text[at] === '\r' ? { markEnd, end: at } : undefined;
}

/** Where the separator stands that opens a member's line, as in a union; else the member's start. */
function headOf(text: string, start: number, floor: number): number {
  const at = blanksBefore(text, start) - 1;
  return at >= floor && LEADING_SEPARATORS.includes(text[at]) && startsLine(text, at) ? at : start;
}

/** The start of the comments that touch a member from above, or stand before it on its line. */
function commentsAbove(source: Source, start: number, floor: number): number {
  const { text } = source;
  for (;;) {
    let at = blanksBefore(text, start);
    const isAbove = text[at - 1] === '\n';
    if (isAbove) at = blanksBefore(text, at - (text[at - 2] === '\r' ? 2 : 1));
    const comment = source.commentTo(at);
    if (!comment || comment.start < floor || isDirective(text, comment)) return start;
    if (isAbove && !startsLine(text, comment.start)) return start;
    start = comment.start;
  }
}

export function blanksBefore(text: string, at: number): number {
  while (text[at - 1] === ' ' || text[at - 1] === '\t') at--;
  return at;
}

export function startsLine(text: string, at: number): boolean {
  const start = blanksBefore(text, at);
  return start === 0 || text[start - 1] === '\n';
}

function columnOf(text: string, at: number): number {
  return at - text.lastIndexOf('\n', at - 1) - 1;
}
