import { BYTE_ORDER_MARK, decodeUtf8, encodeUtf8 } from '../../utf8';
import { countComments } from '../notation/lines';
import { isFilter, keepsLines, type RangeOptions } from '../options';
import { RangeRun } from '../run';
import { IN_MEMORY } from '../spool';
import type { RangeSummary } from '../summary';
import { ExpansionCheck } from '../sweeps/expand';
import { withoutFastaMark } from '../table/formats';
import { CommentQueue } from './comments';
import { readText, readTexts, type Aside, type RangeText, type ReadTexts } from './read-texts';

export interface RangeTextSettings {
  /** Keeps comments, and the blank lines at the top and the bottom, as an editor should. */
  readonly keepComments?: boolean;
  /** A merge joins the text after the ranges, since its result replaces what a person wrote. */
  readonly keepText?: boolean;
  readonly maxExpanded?: number;
}

/** Runs an operation on texts in memory. Unless it keeps comments, the result is that of the same files. */
export function rangeText(
  inputs: readonly RangeText[],
  options: RangeOptions,
  { keepComments = false, keepText, maxExpanded }: RangeTextSettings = {},
): { text: string; summary: RangeSummary } {
  const read = readTexts(inputs, options, keepText);
  const { op } = read.plan;
  // The other inputs of a filter only choose lines, and give nothing to the result.
  const margins = read.margins.slice(0, isFilter(op) ? 1 : undefined);
  const tails = keepsLines(op) ? margins.map(({ tail }) => tail).filter(Boolean) : [];
  if (op === 'expand') checkExpansion(read, maxExpanded);
  const comments = keepComments ? new CommentQueue(read, (text) => run.lines.plainLine(text)) : undefined;
  const run: RangeRun = new RangeRun(read.plan, read.readers, {
    ending: read.ending,
    spool: IN_MEMORY,
    finalNewline: tails.length > 0 || inputs.length > 1 || inputs[0].text.endsWith(read.ending.slice(-1)),
    annotate: comments && ((group, start, end) => comments.take(group, start, end)),
  });
  const writeMargins = (side: 'aboveHeader' | 'top' | 'bottom'): void =>
    margins.forEach((own, input) => own[side].forEach((aside) => writeAside(aside, input)));
  const writeAside = ({ text, kind }: Aside, input: number): void => {
    if (kind === 'closer') {
      if (input === 0) run.writeCloser(text);
    } else if (kind === 'directive') {
      if (input === 0 && keepsLines(op)) run.writeLine(text);
      else run.tally.droppedComments++;
    } else if (!keepComments) run.tally.droppedComments += Number(kind === 'comment');
    else if (kind === 'comment' || input === 0) run.lines.plainLine(text);
  };

  writeMargins('aboveHeader');
  run.writeHeading();
  writeMargins('top');
  addEntries(read, run, keepComments);
  const ranges = textOf(run.endRanges());
  if (!keepsLines(op)) comments?.flush();
  writeMargins('bottom');
  const summary = run.finish();
  const mark = inputs[0].text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : '';
  const sequences = tails.map((tail, i) =>
    i === 0 ? tail : (tails[i - 1].endsWith('\n') ? '' : read.ending) + withoutFastaMark(tail),
  );
  return { text: mark + ranges + textOf(run.takeOutput()) + sequences.join(''), summary };
}

function textOf(parts: Iterable<Uint8Array>): string {
  return Array.from(parts, (bytes) => decodeUtf8(bytes)).join('');
}

function checkExpansion({ entries, readers }: ReadTexts, limit?: number): void {
  const check = new ExpansionCheck(readers.domain, limit);
  entries.forEach(({ group, start, end }, i) => {
    if (group !== entries[i - 1]?.group) check.enter();
    check.add(start, end);
  });
  check.finish();
}

function addEntries({ entries, plan, readers }: ReadTexts, run: RangeRun, keepComments: boolean): void {
  const filters = isFilter(plan.op);
  const sides = filters
    ? [entries.filter(({ input }) => input > 0), entries.filter(({ input }) => input === 0)]
    : [entries];
  let group = '';
  for (const entry of sides.flat()) {
    const { start, end, input, text } = entry;
    const above = filters && input > 0 ? [] : entry.above;
    if (entry.group !== group) run.enter((group = entry.group));
    if (!keepComments) run.tally.droppedComments += countComments(above);
    if (keepsLines(plan.op)) {
      if (keepComments) for (const line of above) run.writeLine(line);
      const bytes = encodeUtf8(text);
      run.addLine(start, end, input, bytes, 0, bytes.length, entry.ending);
    } else if (readers.needsLines) {
      const reader = readers.of(input);
      readText(reader, text);
      reader.marks = entry.marks;
      run.addRead(reader, input);
    } else run.add(start, end, entry.marks, input);
  }
}
