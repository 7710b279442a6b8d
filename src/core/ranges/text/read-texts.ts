import { withPlace } from '../../errors';
import { BYTE_ORDER_MARK, compareBytes, encodeUtf8 } from '../../utf8';
import { passedOver } from '../notation/lines';
import { sampleOf, type Sample } from '../notation/sample';
import type { RangeOptions } from '../options';
import { planRanges, type RangePlan } from '../plan';
import { HAS_COMMENT, RowReader, type Row } from '../row-reader';
import type { Axis } from '../sweeps/sweep';
import { firstEnding, linesOf, type Lines } from './lines';

export interface RangeText {
  readonly text: string;
  /** The number of its first line, for places. Default 1. */
  readonly firstLine?: number;
  /** What a place calls it, where line numbers alone would not tell the inputs apart. */
  readonly name?: string;
  /** The text stays where it is, so its comments are neither carried over nor lost. */
  readonly borrowed?: boolean;
}

export interface Entry extends Omit<Row, 'parts'> {
  readonly input: number;
  readonly line: number;
  readonly text: string;
  readonly ending?: string;
  /** The comment beside it, with the blanks before that. */
  readonly comment: string;
  /** The comments that stand above it, with the blank lines among them. */
  above: readonly string[];
}

/** A line that is no range. */
export interface Aside {
  readonly text: string;
  readonly kind: 'blank' | 'comment' | 'closer';
}

/** What an input has besides its ranges and its header. */
export interface Margins {
  readonly aboveHeader: Aside[];
  readonly top: Aside[];
  readonly bottom: Aside[];
}

export interface ReadTexts {
  readonly plan: RangePlan;
  readonly reader: RowReader;
  /** Sorted by group, then start, then end descending. */
  readonly entries: readonly Entry[];
  /** Each group's place in byte order. */
  readonly ranks: ReadonlyMap<string, number>;
  readonly margins: readonly Margins[];
  /** The first line ending. */
  readonly ending: string;
}

const NOTHING: readonly string[] = [];

export function readTexts(inputs: readonly RangeText[], options: RangeOptions): ReadTexts {
  const lines = inputs.map(({ text }) =>
    linesOf(text.startsWith(BYTE_ORDER_MARK) ? text.slice(1) : text, true),
  );
  const { plan, samples } = planRanges(
    lines.map(({ texts }) => sampleOf(texts, true, options) as Sample),
    options,
  );
  const reader = new RowReader(plan);
  const entries: Entry[] = [];
  const margins = inputs.map((source, input) =>
    readInput(source, input, lines[input], samples[input], reader, entries),
  );
  return { plan, reader, ...sorted(entries, reader.domain), margins, ending: firstEnding(lines) };
}

function readInput(
  { firstLine = 1, name, borrowed }: RangeText,
  input: number,
  { texts, endings }: Lines,
  { bodyFrom, asides: aboveHeader, list, firstAt }: Sample,
  reader: RowReader,
  entries: Entry[],
): Margins {
  const first = entries.length;
  let top: Aside[] = [];
  let asides: Aside[] = [];
  // Wherever a bracket closed, it closes after the last range of the result.
  const closers: Aside[] = [];
  let at = bodyFrom;
  const add = (row: Row, text: string, ending?: string): void => {
    let above = NOTHING;
    if (asides.some(isCloser)) {
      closers.push(...asides.filter(isCloser));
      asides = asides.filter((aside) => !isCloser(aside));
    }
    if (entries.length === first) top = asides;
    else if (asides.some(({ kind }) => kind === 'comment')) above = asides.map((aside) => aside.text);
    if (asides.length > 0 || entries.length === first) asides = [];
    const { group, start, end } = row;
    const marks = borrowed ? row.marks & ~HAS_COMMENT : row.marks;
    const comment = marks & HAS_COMMENT ? row.parts.comment.trimEnd() : '';
    entries.push({ group, start, end, marks, comment, input, line: firstLine + at, text, ending, above });
  };
  try {
    for (; at < texts.length; at++) {
      if (list && at === firstAt) {
        for (const text of list.entries) add(reader.row(text), text);
        continue;
      }
      const row = reader.read(texts[at]);
      if (typeof row !== 'string') add(row, texts[at], endings[at] ?? endings[at - 1]);
      else if (!borrowed || row === 'closer') asides.push({ text: texts[at], kind: row });
    }
  } catch (error) {
    throw withPlace(error, { file: name, line: firstLine + at });
  }
  // Where other ranges have a comment of their own, so has the first; otherwise it is a title.
  if (entries.some((entry) => entry.input === input && entry.above.length > 0)) {
    const own = top.splice(top.findLastIndex(({ kind }) => kind === 'blank') + 1);
    entries[first].above = own.map((aside) => aside.text);
  }
  return {
    aboveHeader: borrowed ? [] : aboveHeader.map((text) => ({ text, kind: passedOver(text) ?? 'blank' })),
    top,
    bottom: [...closers, ...asides],
  };
}

function isCloser({ kind }: Aside): boolean {
  return kind === 'closer';
}

/** Each group is sorted by itself, so that no comparison has to look at a name. */
function sorted(entries: readonly Entry[], { compare }: Axis<unknown>): Pick<ReadTexts, 'entries' | 'ranks'> {
  const members = new Map<string, Entry[]>();
  for (const entry of entries) {
    if (!members.get(entry.group)?.push(entry)) members.set(entry.group, [entry]);
  }
  const groups = Array.from(members, ([name, own]) => ({ name, own, bytes: encodeUtf8(name) }));
  groups.sort((a, b) => compareBytes(a.bytes, 0, a.bytes.length, b.bytes, 0, b.bytes.length));
  return {
    entries: groups.flatMap(({ own }) =>
      own.sort((a, b) => compare(a.start, b.start) || compare(b.end, a.end)),
    ),
    ranks: new Map(groups.map(({ name }, rank) => [name, rank])),
  };
}
