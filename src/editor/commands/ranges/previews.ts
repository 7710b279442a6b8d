import { l10n } from 'vscode';
import { describeFault } from '../../../core/errors';
import type { RangeOperation, RangeOptions } from '../../../core/ranges/options';
import { describeOutcome, sumOf } from '../../../core/ranges/summary';
import type { RangeText } from '../../../core/ranges/text/read-texts';
import { isLong, runSilently } from '../../worker/run-task';
import type { Preview } from '../../worker/tasks/ranges';
import type { Placement } from './placement';

/** Every row's preview is a run on the sample, and the picker has to open at once. */
const SAMPLE_CHARACTERS = 10_000;
const MAX_RUNS_SAMPLED = 8;

export interface RangeSource {
  /** What an operation would read; undefined if it needs one more input. */
  runsFor(op: RangeOperation): Placement['runs'] | undefined;
  /** Says where that input will be asked for. */
  readonly furtherInput: string;
  /** The result replaces the text, so a merge keeps what follows each range. */
  readonly keepText: boolean;
}

/** One for each run; undefined if the operation needs one more input. */
export async function previewsOf(
  source: RangeSource,
  options: RangeOptions,
  signal: AbortSignal,
): Promise<Preview[] | undefined> {
  const works = source
    .runsFor(options.op ?? 'merge')
    ?.slice(0, MAX_RUNS_SAMPLED)
    .map((inputs) => ({ inputs: inputs.map(startOf), options, keepText: source.keepText }));
  return (
    works &&
    runSilently('previewRanges', works, { long: isLong(works.flatMap(({ inputs }) => inputs)), signal })
  );
}

export function isPartial(source: RangeSource): boolean {
  const runs = source.runsFor('merge') ?? [];
  return runs.length > MAX_RUNS_SAMPLED || runs.flat().some((input) => startOf(input).text !== input.text);
}

/** The first rows, below a header of any length. It does not end inside a quoted cell. */
export function startOf(input: RangeText): RangeText {
  const { text } = input;
  const first = text.indexOf('\n', Math.max(0, text.search(/^[^#]/m)) + SAMPLE_CHARACTERS);
  let end = first;
  const isInQuotes = (): boolean => text.slice(0, end).split('"').length % 2 === 0;
  while (end >= 0 && end < first + SAMPLE_CHARACTERS && isInQuotes()) end = text.indexOf('\n', end + 1);
  return end < 0 ? input : { ...input, text: text.slice(0, end + 1) };
}

export function describePreviews(previews: readonly Preview[]): string {
  const failed = previews.find((preview) => 'fault' in preview);
  if (failed)
    return failed.fault.code === 'limit' ? l10n.t('Too many values to preview') : describeFault(failed.fault);
  const done = previews.filter((preview) => 'summary' in preview);
  const outcome = describeOutcome(sumOf(done.map(({ summary }) => summary)));
  const { start: text, summary } = done[0];
  const hasDetail = summary.op === 'lanes' || summary.op === 'compare';
  const start = (hasDetail ? text.replace(/\t([\d,]+)$/gm, ' ($1)') : text)
    .trim()
    .replace(/\s*\n\s*/g, '  ·  ')
    .replaceAll('\t', ' ');
  return start ? `${outcome}:  ${start}` : outcome;
}
