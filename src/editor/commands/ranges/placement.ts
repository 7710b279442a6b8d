import { l10n } from 'vscode';
import { withoutEnding } from '../../../core/document/normalize';
import { RiffleError } from '../../../core/errors';
import { listIn } from '../../../core/ranges/notation/list';
import { isFilter, isReport, needsSeveralInputs, type RangeOperation } from '../../../core/ranges/options';
import type { RangeText } from '../../../core/ranges/text/read-texts';
import type { Change } from '../../document/edit';
import { fillLines } from '../../document/slots';
import { nameOf, type Span, type Target } from '../../document/target';

/** Which texts an operation reads, and where its results go. */
export interface Placement {
  /** The inputs of each run of the operation. */
  readonly runs: readonly (readonly RangeText[])[];
  /** Takes the result of each run. Absent where the result opens in a new document. */
  readonly changes?: (results: readonly string[]) => Change[];
}

/** `second` is an input from elsewhere, for an operation that needs one more than is selected. */
export function placementOf(
  target: Target,
  op: RangeOperation,
  second: readonly RangeText[] = [],
): Placement {
  const { kind, lines, parts } = target;
  const combines = needsSeveralInputs(op);
  const isScattered = !combines && parts.length > 1 && !parts.some(({ text }) => listIn(text));
  if (isScattered && kind === 'fragments') {
    throw new RiffleError(
      'input',
      l10n.t('Each selection holds just one range. Select the list as a whole.'),
    );
  }
  const inLines = isScattered || parts.every(({ text }, i) => text.trim() === lines.at(i)?.text.trim());
  const fileName = inLines ? nameOf(target.document.uri) : undefined;
  const selected = (isScattered ? [together(lines)] : (inLines ? lines : parts).map(textOf)).map((text) => ({
    ...text,
    fileName,
  }));
  if (isReport(op)) return { runs: [[...selected, ...second].map(borrowed)] };

  const [first, ...others] = selected;
  // A filter's other selections only choose lines, so they stay.
  const replaced = isFilter(op) ? { ...target, lines: lines.slice(0, 1) } : target;
  const runs = combines
    ? [[first, ...(inLines && !isFilter(op) ? others : others.map(borrowed)), ...second.map(borrowed)]]
    : selected.map((text) => [text]);
  return { runs, changes: (results) => (inLines ? intoLines : intoParts)(replaced, results) };
}

/** The lines of the selections that get no result are removed. */
function intoLines(target: Target, results: readonly string[]): Change[] {
  const isNothing = results.length === 1 && results[0] === '';
  return fillLines(target, isNothing ? [] : results.map((text) => ({ text: withoutEnding(text) })));
}

/** Inside a line, several ranges have to be a list. */
function intoParts({ parts }: Target, results: readonly string[]): Change[] {
  return results.map((text, i) => ({ span: parts[i], text: withoutEnding(text).replace(/\r?\n\s*/g, ', ') }));
}

function textOf({ text, firstLine }: Span): RangeText {
  return { text, firstLine };
}

function borrowed(text: RangeText): RangeText {
  return { ...text, borrowed: true };
}

/** Single lines as one text. Blank lines stand in for those between them, so that each keeps its number. */
function together(lines: readonly Span[]): RangeText {
  const padded = lines.map(
    ({ text, firstLine }, i) =>
      text + '\n'.repeat((lines.at(i + 1)?.firstLine ?? firstLine + 1) - firstLine - 1),
  );
  return { text: padded.join(''), firstLine: lines[0].firstLine };
}
