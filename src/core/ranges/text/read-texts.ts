import { LF } from '../../ascii';
import { withPlace } from '../../errors';
import { KeyWriter } from '../../key-writer';
import { BYTE_ORDER_MARK, compareBytes } from '../../utf8';
import { GroupKeys } from '../group-keys';
import { passedOver } from '../notation/lines';
import { sampleOf, sampleSizeFor, type Sample } from '../notation/sample';
import type { RangeOptions } from '../options';
import { appendText } from '../output';
import { planRanges, type RangePlan } from '../plan';
import { NotationReader } from '../readers/notation-reader';
import { HAS_COMMENT, type LineKind, type RangeReader } from '../readers/range-reader';
import { Readers } from '../readers/readers';
import { formatOf } from '../source';
import { lastLineOfRow, unclosedQuote } from '../table/cells';
import { FASTA_START } from '../table/formats';
import type { Axis, Span } from '../sweeps/sweep';
import { firstEnding, linesOf, type Lines } from './lines';

export interface RangeText {
  readonly text: string;
  /** The number of its first line, for places. Default 1. */
  readonly firstLine?: number;
  /** What a place calls it, where line numbers alone would not tell the inputs apart. */
  readonly name?: string;
  /** The name of the file that it is from, which may tell its format. Default `name`. */
  readonly fileName?: string;
  /** The text stays where it is, so its comments are neither carried over nor lost. */
  readonly borrowed?: boolean;
}

export interface Entry extends Span<unknown> {
  readonly group: string;
  readonly marks: number;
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
  readonly kind: Exclude<LineKind, 'range'>;
}

/** What an input has besides its ranges and its header. */
export interface Margins {
  readonly aboveHeader: Aside[];
  readonly top: Aside[];
  readonly bottom: Aside[];
  /** The sequences at the end of a GFF file. */
  readonly tail: string;
}

export interface ReadTexts {
  readonly plan: RangePlan;
  readonly readers: Readers;
  /** Sorted by group, then start, then end descending. */
  readonly entries: readonly Entry[];
  /** Each group's place in their order. */
  readonly ranks: ReadonlyMap<string, number>;
  readonly margins: readonly Margins[];
  /** The first line ending. */
  readonly ending: string;
}

const NOTHING: readonly string[] = [];

export function readTexts(inputs: readonly RangeText[], options: RangeOptions, keepsText = false): ReadTexts {
  const lines = inputs.map(({ text }) =>
    linesOf(text.startsWith(BYTE_ORDER_MARK) ? text.slice(1) : text, true),
  );
  const { plan, samples } = planRanges(
    lines.map(
      ({ texts }, i) =>
        sampleOf(
          texts,
          true,
          options,
          inputs[i].fileName ?? inputs[i].name,
          sampleSizeFor(inputs.length),
        ) as Sample,
    ),
    options,
    keepsText,
  );
  const readers = new Readers(plan);
  const entries: Entry[] = [];
  const margins = inputs.map((source, input) =>
    readInput(source, input, lines[input], samples[input], plan, readers.of(input), entries),
  );
  const groupKeys = new GroupKeys(plan.labelOrder);
  return {
    plan,
    readers,
    ...sorted(entries, readers.domain, groupKeys),
    margins,
    ending: firstEnding(lines),
  };
}

const scratch = new KeyWriter();

export function readText(reader: RangeReader, text: string): LineKind {
  scratch.length = 0;
  appendText(text, scratch);
  // As in a file, a line ending follows.
  scratch.push(LF);
  return reader.read(scratch.bytes, 0, scratch.length - 1);
}

function readInput(
  { firstLine = 1, name, borrowed }: RangeText,
  input: number,
  { texts, endings }: Lines,
  { list, firstAt }: Sample,
  { rowDelimiter }: RangePlan,
  reader: RangeReader,
  entries: Entry[],
): Margins {
  const { bodyFrom, asides: aboveHeader } = reader.source;
  const fastaAt = formatOf(reader.source) === 'gff' ? texts.findIndex((text) => FASTA_START.test(text)) : -1;
  const bodyTo = fastaAt < 0 ? texts.length : fastaAt;
  const directives: Aside[] = [];
  const first = entries.length;
  let top: Aside[] = [];
  let asides: Aside[] = [];
  // Wherever a bracket closed, it closes after the last range of the result.
  const closers: Aside[] = [];
  let at = bodyFrom;
  const add = (text: string, ending?: string): void => {
    let above = NOTHING;
    if (asides.some(isCloser)) {
      closers.push(...asides.filter(isCloser));
      asides = asides.filter((aside) => !isCloser(aside));
    }
    if (entries.length === first) top = asides;
    else if (asides.some(({ kind }) => kind === 'comment')) above = asides.map((aside) => aside.text);
    if (asides.length > 0 || entries.length === first) asides = [];
    const { groupName: group, start, end } = reader;
    const marks = borrowed ? reader.marks & ~HAS_COMMENT : reader.marks;
    const comment =
      marks & HAS_COMMENT && reader instanceof NotationReader
        ? (reader.grammar(text)?.comment.trimEnd() ?? '')
        : '';
    entries.push({ group, start, end, marks, comment, input, line: firstLine + at, text, ending, above });
  };
  try {
    while (at < bodyTo) {
      const last = rowDelimiter === undefined ? at : lastLineOfRow(texts, at, rowDelimiter);
      if (last < 0) throw unclosedQuote();
      let text = texts[at];
      for (let line = at; line < last; line++) text += endings[line] + texts[line + 1];
      if (list && at === firstAt && reader instanceof NotationReader) {
        for (const entry of list.entries) {
          reader.readEntry(entry);
          add(entry);
        }
      } else {
        const kind = readText(reader, text);
        if (kind === 'range') add(text, endings[last] ?? endings[at - 1]);
        else if (!borrowed || kind === 'closer')
          (kind === 'directive' ? directives : asides).push({ text, kind });
      }
      at = last + 1;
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
    top: [...directives, ...top],
    bottom: [...closers, ...asides],
    tail: texts
      .slice(bodyTo)
      .map((text, i) => text + (endings[bodyTo + i] ?? ''))
      .join(''),
  };
}

function isCloser({ kind }: Aside): boolean {
  return kind === 'closer';
}

/** Each group is sorted by itself, so that no comparison has to look at a name. */
function sorted(
  entries: readonly Entry[],
  { compare }: Axis<unknown>,
  keys: GroupKeys,
): Pick<ReadTexts, 'entries' | 'ranks'> {
  const members = new Map<string, Entry[]>();
  for (const entry of entries) {
    if (!members.get(entry.group)?.push(entry)) members.set(entry.group, [entry]);
  }
  const groups = Array.from(members, ([name, own]) => ({ name, own, bytes: keys.of(name) }));
  groups.sort((a, b) => compareBytes(a.bytes, 0, a.bytes.length, b.bytes, 0, b.bytes.length));
  return {
    entries: groups.flatMap(({ own }) =>
      own.sort((a, b) => compare(a.start, b.start) || compare(b.end, a.end)),
    ),
    ranks: new Map(groups.map(({ name }, rank) => [name, rank])),
  };
}
