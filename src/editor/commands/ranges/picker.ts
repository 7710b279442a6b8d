import { l10n } from 'vscode';
import { describeFault, reviveError } from '../../../core/errors';
import { RANGE_OPERATIONS, type RangeOperation, type RangeOptions } from '../../../core/ranges/options';
import { describeOutcome, sumOf } from '../../../core/ranges/summary';
import type { RangeText } from '../../../core/ranges/text/read-texts';
import { Steps, type Page, type Row } from '../../quick-pick/steps';
import { answered } from '../../workbench/messages';
import { isLong, runSilently } from '../../worker/run-task';
import type { Preview } from '../../worker/tasks/ranges';
import { optionRows, type Revise } from './option-rows';
import type { Placement } from './placement';

/** Every row's preview is a run on the sample, and the picker has to open at once. */
const SAMPLE_CHARACTERS = 10_000;
const MAX_RUNS_SAMPLED = 8;

export interface RangeSource {
  /** What an operation would read; undefined if it needs one more input. */
  runsFor(op: RangeOperation): Placement['runs'] | undefined;
  /** Says where that input will be asked for. */
  readonly furtherInput: string;
}

type Previews = Map<RangeOperation, Preview[]>;

function operations(): Record<RangeOperation, { label: string; icon: string; help: string }> {
  return {
    merge: { label: l10n.t('Merge'), icon: 'fold', help: l10n.t('join what overlaps or touches') },
    sort: { label: l10n.t('Sort'), icon: 'list-ordered', help: l10n.t('by start, the longest first') },
    expand: { label: l10n.t('Expand'), icon: 'unfold', help: l10n.t('every value') },
    gaps: { label: l10n.t('Gaps'), icon: 'whitespace', help: l10n.t('what lies between') },
    lanes: { label: l10n.t('Lanes'), icon: 'list-flat', help: l10n.t('a lane for each, free of overlaps') },
    intersect: { label: l10n.t('Intersect'), icon: 'combine', help: l10n.t('what every list covers') },
    subtract: { label: l10n.t('Subtract'), icon: 'remove', help: l10n.t('what only the first list covers') },
    overlapping: {
      label: l10n.t('Overlapping'),
      icon: 'filter-filled',
      help: l10n.t('the lines that overlap another list'),
    },
    apart: { label: l10n.t('Apart'), icon: 'filter', help: l10n.t('the lines that overlap no other list') },
    compare: { label: l10n.t('Compare'), icon: 'diff', help: l10n.t('which lists cover each piece') },
  };
}

export function operationLabel(op: RangeOperation): string {
  return operations()[op].label;
}

/** Shows what each operation would give, and returns the one that is chosen, with its options. */
export function pickOperation(settings: RangeOptions, source: RangeSource): Promise<RangeOptions> {
  return Steps.run(async (steps) => {
    for (let draft = settings; ;) {
      const previews = await previewsOf(source, draft, steps.signal);
      const [merged] = previews.get('merge') ?? [];
      // No option would make these lines ranges, and a person should hear that before choosing anything.
      if (draft === settings && 'fault' in merged && !merged.fault.remedy) throw reviveError(merged.fault);
      const choice = await answered(steps.choose(mainPage(source, draft, previews)));
      if (typeof choice === 'string') return optionsFor(choice, draft);
      draft = { ...draft, ...(await choice(steps)) };
    }
  });
}

/** The draft, less the options that the operation does not take. */
function optionsFor(op: RangeOperation, { gap, touching, count, ...reading }: RangeOptions): RangeOptions {
  const joins = op === 'merge' || op === 'gaps';
  return { ...reading, op, ...(joins && { gap, touching }), ...(op === 'merge' && { count }) };
}

async function previewsOf(source: RangeSource, draft: RangeOptions, signal: AbortSignal): Promise<Previews> {
  const previews: Previews = new Map();
  for (const op of RANGE_OPERATIONS) {
    const works = source
      .runsFor(op)
      ?.slice(0, MAX_RUNS_SAMPLED)
      .map((inputs) => ({ inputs: inputs.map(startOf), options: optionsFor(op, draft) }));
    if (!works) continue;
    const long = isLong(works.flatMap(({ inputs }) => inputs));
    previews.set(op, await runSilently('previewRanges', works, { long, signal }));
  }
  return previews;
}

function startOf(input: RangeText): RangeText {
  const end = input.text.indexOf('\n', SAMPLE_CHARACTERS);
  return end < 0 ? input : { ...input, text: input.text.slice(0, end + 1) };
}

function mainPage(
  source: RangeSource,
  draft: RangeOptions,
  previews: Previews,
): Page<RangeOperation | Revise> {
  const runs = source.runsFor('merge') ?? [];
  const isPartial =
    runs.length > MAX_RUNS_SAMPLED || runs.flat().some((input) => startOf(input).text !== input.text);
  const [merged] = previews.get('merge') ?? [];
  const title = 'fault' in merged ? l10n.t('Ranges') : l10n.t('Ranges: {0}', merged.summary.reading);
  const rows = Object.entries(operations()).map(([name, { label, icon, help }]): Row<RangeOperation> => {
    const op = name as RangeOperation;
    const results = previews.get(op);
    return results
      ? { label, icon, description: help, detail: describePreviews(results), value: op }
      : { label, icon, description: `${help}, ${source.furtherInput}`, value: op };
  });
  return {
    title: isPartial ? l10n.t('{0} (previews are of the start)', title) : title,
    placeholder: l10n.t('What should be done with the ranges? Type to find an option.'),
    first: true,
    rows: [...rows, l10n.t('options'), ...optionRows(draft)],
  };
}

function describePreviews(previews: readonly Preview[]): string {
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
