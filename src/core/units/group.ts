import type { Piece, Span } from '../span';
import type { LayoutRequest } from '../syntax/layout/blocks';
import type { Syntax } from '../syntax/layout/syntax';
import { precedenceOf, type Precedence } from '../syntax/precedence';

/** Text that belongs to the places in a list, not to its members: separators, or the items' numbers. */
export interface Marks {
  /** Where one goes in each of `wholes`, which have none. */
  readonly at: readonly number[];
  /** The mark of each place. */
  readonly marks: readonly string[];
}

/** Records that change places among themselves, and the span of the text that they fill. */
export interface Group extends Span {
  /** What each record's keys are read from. */
  readonly texts: readonly string[];
  /** What moves. */
  readonly wholes: readonly string[];
  /** Follows each of `wholes`. Lines go without their LF, so that one array serves as `texts` too. */
  readonly ending: string;
  /** What stays before each place but the first. Absent: nothing. */
  readonly gaps?: readonly string[];
  readonly leads?: Marks;
  readonly separators?: Marks;
  readonly precedence?: Precedence;
  /** Absent: the records follow each other from `start`. */
  readonly spans?: readonly Piece[];
  /** In a recursive sort: how many other groups it lies in. */
  readonly depth?: number;
}

export interface GroupOptions {
  /** How many pieces stay on top, and at the bottom. */
  readonly header: number;
  readonly footer?: number;
  readonly withinParagraphs: boolean;
  /** What keys are read from: a piece's `key`, its `text` (the default), or all of it. */
  readonly keysFrom?: 'key' | 'text' | 'whole';
  /** Records with equal keys will be dropped. */
  readonly unique?: boolean;
}

/** What the units that follow a language's syntax need to cut a text. */
export interface BlockOptions extends GroupOptions, LayoutRequest {
  readonly syntax: Syntax;
}

/** A group for each run of pieces. The header and the footer are pieces of the outermost runs. */
export function groupsOf(text: string, runs: readonly (readonly Piece[])[], options: GroupOptions): Group[] {
  return byDepth(runs).flatMap((level, depth) => {
    const { header = 0, footer = 0 } = depth === 0 ? options : {};
    const end = level.reduce((count, run) => count + run.length, 0) - footer;
    const groups = [];
    let seen = 0;
    for (const run of options.withinParagraphs
      ? level.flatMap((run) => splitAtBlankLines(text, run))
      : level) {
      const pieces = run.slice(Math.max(0, header - seen), Math.max(0, end - seen));
      if (pieces.length > 0) groups.push(groupOf(text, pieces, options, depth));
      seen += run.length;
    }
    return groups;
  });
}

/** The runs that lie in no other, then those that lie in one, and so on. */
function byDepth(runs: readonly (readonly Piece[])[]): (readonly Piece[])[][] {
  const levels: (readonly Piece[])[][] = [];
  const ends: number[] = [];
  // The sort is stable, and of two runs with one start the outer comes first.
  for (const run of runs.filter(({ length }) => length > 0).sort((a, b) => a[0].start - b[0].start)) {
    while (ends.length > 0 && ends[ends.length - 1] <= run[0].start) ends.pop();
    (levels[ends.length] ??= []).push(run);
    ends.push(run[run.length - 1].end);
  }
  return levels;
}

function splitAtBlankLines(text: string, run: readonly Piece[]): Piece[][] {
  const parts: Piece[][] = [];
  run.forEach((piece, i) => {
    if (i === 0 || /(?:^|\n)[ \t\r]*\n/.test(text.slice(run[i - 1].end, piece.start))) parts.push([]);
    parts[parts.length - 1].push(piece);
  });
  return parts;
}

/** `pieces` are in order, and there is at least one. */
function groupOf(
  text: string,
  pieces: readonly Piece[],
  { keysFrom, unique }: GroupOptions,
  depth: number,
): Group {
  const separators = separatorsOf(pieces);
  const wholes = wholesOf(text, pieces, separators);
  const keys =
    keysFrom === 'whole'
      ? wholes
      : pieces.map(({ key, text }) => (keysFrom === 'key' ? (key ?? text) : text));
  return {
    start: pieces[0].start,
    end: pieces[pieces.length - 1].end,
    depth,
    texts: unique && keysFrom === 'key' ? toldApart(keys, pieces, text) : keys,
    wholes,
    ending: '',
    gaps: pieces.slice(1).map((piece, i) => text.slice(pieces[i].end, piece.start)),
    leads: pieces[0].lead && {
      at: pieces.map(({ start, lead }) => (lead?.start ?? start) - start),
      marks: pieces.map(({ lead }) => (lead ? text.slice(lead.start, lead.end) : '')),
    },
    separators,
    precedence: precedenceOf(keysFrom === 'key' ? pieces : pieces.map(withoutRank)),
    spans: pieces,
  };
}

function wholesOf(text: string, pieces: readonly Piece[], separators: Marks | undefined): string[] {
  return pieces.map(({ start, end, lead, tail }) => {
    const head = lead ? text.slice(start, lead.start) : '';
    const from = lead?.end ?? start;
    if (!separators || !tail?.mark) return head + text.slice(from, end);
    return head + text.slice(from, tail.at) + text.slice(tail.at + tail.mark.length, end);
  });
}

/** A group of pieces in a text in which the lists inside them have been sorted since. */
export function recut(group: Group, text: string): Group {
  return { ...group, wholes: wholesOf(text, group.spans ?? [], group.separators) };
}

/** Two imports from one module are no duplicates, so a key that Riffle chose takes in the code where that differs. */
function toldApart(keys: readonly string[], pieces: readonly Piece[], text: string): string[] {
  const firstCodes = new Map<string, string>();
  return pieces.map(({ key, start, end, lead, tail, text: line }, i) => {
    if (key === undefined) return keys[i];
    const whole = text.slice(lead?.end ?? start, tail?.at ?? end);
    const code = whole
      .slice(Math.max(0, whole.indexOf(line)))
      .replace(/\s+/g, ' ')
      .replaceAll("'", '"')
      .trim();
    const [name, spelling] = [key.toLowerCase(), code.toLowerCase()];
    if (!firstCodes.has(name)) firstCodes.set(name, spelling);
    return firstCodes.get(name) === spelling ? key : `${key} ${code}`;
  });
}

/** A rank is a part of the key that Riffle chose, so it goes with that key. */
function withoutRank(piece: Piece): Piece {
  return piece.rank ? { ...piece, rank: 0 } : piece;
}

/** Marks that follow no pattern are left with their records. */
function separatorsOf(pieces: readonly Piece[]): Marks | undefined {
  if (!pieces[0].tail) return undefined;
  const marks = pieces.map(({ tail }) => tail?.mark ?? '');
  const [between, last] = [marks[0], marks[marks.length - 1]];
  const isPattern = marks.slice(0, -1).every((mark) => mark === between) && (last !== ',' || between === ',');
  if (!isPattern && !pieces[0].tail.stays) return undefined;
  const at = pieces.map(
    ({ start, lead, tail }) => (tail?.at ?? start) - start - (lead ? lead.end - lead.start : 0),
  );
  return { at, marks };
}

/** The records of several groups as one list. `gap` and `mark` part them where no group shows a way. */
export function joinGroups(groups: readonly Group[], gap: string, mark: string): Group {
  const [first] = groups;
  const all = groups.map(({ separators }) => separators).filter((separators) => separators !== undefined);
  const isMended = all.length === groups.length && !groups.some(({ leads }) => leads);
  const joint = groups.flatMap(({ gaps = [] }) => gaps.slice(0, 1)).find((own) => !holdsComment(own)) ?? gap;
  const between = all.find(({ marks }) => marks[0])?.marks[0] ?? mark;
  const at = all.flatMap(({ at }) => at);
  return {
    start: first.start,
    end: first.end,
    ending: first.ending,
    texts: groups.flatMap(({ texts }) => texts),
    wholes: groups.flatMap((group) =>
      isMended ? group.wholes : group.wholes.map((_, i) => wholeAt(group, i, i, group.wholes.length)),
    ),
    gaps: first.gaps && groups.flatMap(({ gaps = [] }, i) => (i > 0 ? [joint, ...gaps] : gaps)),
    separators: isMended
      ? { at, marks: at.map(() => between).with(-1, all[0].marks.at(-1) ?? '') }
      : undefined,
  };
}

/** The group's text with these of its records, in this order. */
export function writeGroup(group: Group, order: ArrayLike<number>): string {
  const { ending, gaps } = group;
  const parts = new Array<string>(order.length);
  for (let place = 0; place < order.length; place++) {
    const whole = wholeAt(group, order[place], place, order.length);
    parts[place] = gaps && place > 0 ? gaps[place - 1] + whole : whole;
  }
  // A place that is left empty takes its blank lines or its separator with it, but never a comment.
  const kept = gaps?.slice(Math.max(order.length - 1, 0)).filter(holdsComment);
  return parts.join(ending) + (order.length > 0 ? ending : '') + (kept?.join('') ?? '');
}

/** A record with the marks of a place, in a list of `count` places. */
function wholeAt({ wholes, leads, separators }: Group, index: number, place: number, count: number): string {
  let whole = wholes[index];
  // The last separator ends the list, however many records were dropped.
  if (separators)
    whole = inserted(whole, separators.at[index], separators.marks.at(place === count - 1 ? -1 : place));
  return leads ? inserted(whole, leads.at[index], leads.marks[place]) : whole;
}

function inserted(text: string, at: number, mark = ''): string {
  return text.slice(0, at) + mark + text.slice(at);
}

function holdsComment(gap: string): boolean {
  return gap.endsWith('\n') && /[^\s,]/.test(gap);
}

export function spanOf(group: Group, index: number): Span {
  if (group.spans) return group.spans[index];
  let { start } = group;
  for (let i = 0; i < index; i++) start += group.wholes[i].length + group.ending.length;
  return { start, end: start + group.wholes[index].length + group.ending.length };
}
