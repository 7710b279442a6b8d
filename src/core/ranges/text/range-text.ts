import { BYTE_ORDER_MARK, decodeUtf8, encodeUtf8 } from '../../utf8';
import { countComments } from '../notation/lines';
import { keepsLines, type RangeOptions } from '../options';
import { RangeRun } from '../run';
import type { RangeSummary } from '../summary';
import { ExpansionCheck } from '../sweeps/expand';
import { CommentQueue } from './comments';
import { readTexts, type Aside, type RangeText, type ReadTexts } from './read-texts';

export interface RangeTextSettings {
  /** Keeps comments, and the blank lines at the top and the bottom, as an editor should. */
  readonly keepComments?: boolean;
  readonly maxExpanded?: number;
}

/** Runs an operation on texts in memory. Unless it keeps comments, the result is that of the same files. */
export function rangeText(
  inputs: readonly RangeText[],
  options: RangeOptions,
  { keepComments = false, maxExpanded }: RangeTextSettings = {},
): { text: string; summary: RangeSummary } {
  const read = readTexts(inputs, options);
  if (read.plan.op === 'expand') checkExpansion(read, maxExpanded);
  const comments = keepComments ? new CommentQueue(read, (text) => run.lines.plainLine(text)) : undefined;
  const run: RangeRun = new RangeRun(read.plan, read.reader, {
    ending: read.ending,
    finalNewline: inputs.length > 1 || inputs[0].text.endsWith(read.ending.slice(-1)),
    annotate: comments && ((group, start, end) => comments.take(group, start, end)),
  });
  const writeMargins = (side: 'aboveHeader' | 'top' | 'bottom'): void =>
    read.margins.forEach((margins, input) => margins[side].forEach((aside) => writeAside(aside, input)));
  const writeAside = ({ text, kind }: Aside, input: number): void => {
    if (kind === 'closer') {
      if (input === 0) run.writeCloser(text);
    } else if (!keepComments) run.tally.droppedComments += Number(kind === 'comment');
    else if (kind === 'comment' || input === 0) run.lines.plainLine(text);
  };

  writeMargins('aboveHeader');
  run.writeHeading();
  writeMargins('top');
  addEntries(read, run, keepComments);
  const ranges = textOf(run.endRanges());
  if (!keepsLines(read.plan.op)) comments?.flush();
  writeMargins('bottom');
  const summary = run.finish();
  const mark = inputs[0].text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : '';
  return { text: mark + ranges + textOf(run.takeOutput()), summary };
}

function textOf(parts: Iterable<Uint8Array>): string {
  return Array.from(parts, (bytes) => decodeUtf8(bytes)).join('');
}

function checkExpansion({ entries, reader }: ReadTexts, limit?: number): void {
  const check = new ExpansionCheck(reader.domain, limit);
  entries.forEach(({ group, start, end }, i) => {
    if (group !== entries[i - 1]?.group) check.enter();
    check.add(start, end);
  });
  check.finish();
}

function addEntries({ entries, plan }: ReadTexts, run: RangeRun, keepComments: boolean): void {
  let group = '';
  for (const entry of entries) {
    if (entry.group !== group) run.enter((group = entry.group));
    if (!keepComments) run.tally.droppedComments += countComments(entry.above);
    if (keepsLines(plan.op)) {
      if (keepComments) for (const line of entry.above) run.lines.plainLine(line);
      const bytes = encodeUtf8(entry.text);
      run.addLine(entry.start, entry.end, bytes, 0, bytes.length, entry.ending);
    } else run.add(entry.start, entry.end, entry.marks, entry.input);
  }
}
