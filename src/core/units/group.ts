import type { Piece, Span } from '../span';

/** Separators belong to the places in a list, not to its members. */
export interface Separators {
  /** Where one goes in each of `wholes`, which have none. */
  readonly at: readonly number[];
  readonly between: string;
  readonly last: string;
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
  readonly separators?: Separators;
  /** Absent: the records follow each other from `start`. */
  readonly spans?: readonly Span[];
}

/** A group for each run of pieces, less the first `header` pieces, which stay on top. */
export function groupsOf(
  text: string,
  runs: readonly (readonly Piece[])[],
  { header, withinParagraphs }: { header: number; withinParagraphs: boolean },
): Group[] {
  const groups = [];
  for (const run of withinParagraphs ? runs.flatMap((run) => splitAtBlankLines(text, run)) : runs) {
    if (run.length > header) groups.push(groupOf(text, run.slice(header)));
    header = Math.max(0, header - run.length);
  }
  return groups;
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
function groupOf(text: string, pieces: readonly Piece[]): Group {
  const separators = separatorsOf(pieces);
  return {
    start: pieces[0].start,
    end: pieces[pieces.length - 1].end,
    texts: pieces.map((piece) => piece.text),
    wholes: pieces.map(({ start, end, tail }) =>
      separators && tail?.mark
        ? text.slice(start, tail.at) + text.slice(tail.at + tail.mark.length, end)
        : text.slice(start, end),
    ),
    ending: '',
    gaps: pieces.slice(1).map((piece, i) => text.slice(pieces[i].end, piece.start)),
    separators,
    spans: pieces,
  };
}

/** Marks that follow no pattern are left with their records. */
function separatorsOf(pieces: readonly Piece[]): Separators | undefined {
  if (!pieces[0].tail) return undefined;
  const marks = pieces.map(({ tail }) => tail?.mark ?? '');
  const [between, last] = [marks[0], marks[marks.length - 1]];
  if (marks.slice(0, -1).some((mark) => mark !== between)) return undefined;
  if (last === ',' && between !== ',') return undefined;
  return { at: pieces.map(({ start, tail }) => (tail?.at ?? start) - start), between, last };
}

/** The records of several groups as one list. `gap` and `mark` part them where no group shows a way. */
export function joinGroups(groups: readonly Group[], gap: string, mark: string): Group {
  const [first] = groups;
  const all = groups.map(({ separators }) => separators).filter((separators) => separators !== undefined);
  const isMended = all.length === groups.length;
  const joint = groups.flatMap(({ gaps = [] }) => gaps.slice(0, 1)).find((own) => !holdsComment(own)) ?? gap;
  return {
    ...first,
    texts: groups.flatMap(({ texts }) => texts),
    wholes: groups.flatMap((group) =>
      isMended ? group.wholes : group.wholes.map((_, i) => wholeAt(group, i, i === group.wholes.length - 1)),
    ),
    gaps: first.gaps && groups.flatMap(({ gaps = [] }, i) => (i > 0 ? [joint, ...gaps] : gaps)),
    separators: isMended
      ? {
          at: all.flatMap(({ at }) => at),
          between: all.find(({ between }) => between)?.between ?? mark,
          last: all[0].last,
        }
      : undefined,
  };
}

/** The group's text with these of its records, in this order. */
export function writeGroup(group: Group, order: ArrayLike<number>): string {
  const { ending, gaps } = group;
  const parts = new Array<string>(order.length);
  for (let place = 0; place < order.length; place++) {
    const whole = wholeAt(group, order[place], place === order.length - 1);
    parts[place] = gaps && place > 0 ? gaps[place - 1] + whole : whole;
  }
  // A place that is left empty takes its blank lines or its separator with it, but never a comment.
  const kept = gaps?.slice(Math.max(order.length - 1, 0)).filter(holdsComment);
  return parts.join(ending) + (order.length > 0 ? ending : '') + (kept?.join('') ?? '');
}

function wholeAt({ wholes, separators }: Group, index: number, isLast: boolean): string {
  const whole = wholes[index];
  if (!separators) return whole;
  const at = separators.at[index];
  return whole.slice(0, at) + (isLast ? separators.last : separators.between) + whole.slice(at);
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
