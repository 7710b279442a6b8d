import { l10n } from 'vscode';
import { reviveError } from '../../../core/errors';
import { columnsOf, type TableColumns } from '../../../core/ranges/columns';
import { RANGE_OPERATIONS, type RangeOperation, type RangeOptions } from '../../../core/ranges/options';
import { Steps, type Page, type Row } from '../../quick-pick/steps';
import { answered } from '../../workbench/messages';
import { isLong } from '../../worker/run-task';
import type { Preview } from '../../worker/tasks/ranges';
import { columnRows } from './column-rows';
import { optionRows, searchableRows, type OptionRow, type Revise } from './option-rows';
import { describePreviews, isPartial, previewsOf, startOf, type RangeSource } from './previews';

type Previews = Map<RangeOperation, Preview[] | undefined>;

function operations(): Record<
  RangeOperation,
  { label: string; icon: string; help: string; keywords: string }
> {
  return {
    merge: {
      label: l10n.t('Merge'),
      icon: 'fold',
      help: l10n.t('join what overlaps or touches'),
      keywords: 'union join combine collapse coalesce flatten',
    },
    sort: {
      label: l10n.t('Sort'),
      icon: 'list-ordered',
      help: l10n.t('by start, the longest first'),
      keywords: 'order',
    },
    expand: {
      label: l10n.t('Expand'),
      icon: 'unfold',
      help: l10n.t('list every value'),
      keywords: 'enumerate explode values',
    },
    gaps: {
      label: l10n.t('Gaps'),
      icon: 'whitespace',
      help: l10n.t('what lies between'),
      keywords: 'free missing holes complement invert available',
    },
    lanes: {
      label: l10n.t('Lanes'),
      icon: 'list-flat',
      help: l10n.t('a lane for each, free of overlaps'),
      keywords: 'rooms tracks schedule pack assign',
    },
    intersect: {
      label: l10n.t('Intersect'),
      icon: 'combine',
      help: l10n.t('what every list covers'),
      keywords: 'intersection common both and',
    },
    subtract: {
      label: l10n.t('Subtract'),
      icon: 'remove',
      help: l10n.t('what only the first list covers'),
      keywords: 'difference minus except remove',
    },
    overlapping: {
      label: l10n.t('Overlapping'),
      icon: 'filter-filled',
      help: l10n.t('keep the lines that overlap another list'),
      keywords: 'filter clash conflict inside within match',
    },
    apart: {
      label: l10n.t('Apart'),
      icon: 'filter',
      help: l10n.t('keep the lines that overlap no other list'),
      keywords: 'filter outside exclude disjoint',
    },
    compare: {
      label: l10n.t('Compare'),
      icon: 'diff',
      help: l10n.t('which lists cover each piece'),
      keywords: 'diff coverage',
    },
  };
}

export function operationLabel(op: RangeOperation): string {
  return operations()[op].label;
}

/** Shows what each operation would give, and returns the one that is chosen, with its options. */
export function pickOperation(settings: RangeOptions, source: RangeSource): Promise<RangeOptions> {
  return Steps.run(async (steps) => {
    for (let draft = settings; ;) {
      const previews: Previews = new Map();
      for (const op of RANGE_OPERATIONS)
        previews.set(op, await previewsOf(source, optionsFor(op, draft), steps.signal));
      const table = tableOf(source, draft);
      const [merged] = previews.get('merge') ?? [];
      const fault = draft === settings && 'fault' in merged ? merged.fault : undefined;
      // No option would make these lines ranges, and a person should hear that before choosing anything.
      if (fault && !fault.remedy && !table) throw reviveError(fault);
      const choices = fault?.remedy?.choices;
      if (fault && choices) {
        const rows = choices.answers.map((answer) => ({ ...answer, value: answer.options }));
        draft = {
          ...draft,
          ...(await answered(
            steps.choose({ title: choices.question, placeholder: fault.reason, rows, first: true }),
          )),
        };
        continue;
      }
      const preview = async (change: RangeOptions): Promise<string> =>
        describePreviews(
          (await previewsOf(source, optionsFor('merge', { ...draft, ...change }), steps.signal)) ?? [],
        );
      const columns = table ? columnRows(table, draft, preview) : [];
      const choice = await answered(steps.choose(mainPage(source, draft, previews, columns)));
      if (typeof choice === 'string') return optionsFor(choice, draft);
      draft = { ...draft, ...(await choice(steps)) };
    }
  });
}

/** The draft, less the options that the operation does not take. */
function optionsFor(
  op: RangeOperation,
  { gap, touching, count, aggregate, ...reading }: RangeOptions,
): RangeOptions {
  const joins = op === 'merge' || op === 'gaps';
  return { ...reading, op, ...(joins && { gap, touching }), ...(op === 'merge' && { count, aggregate }) };
}

function tableOf(source: RangeSource, options: RangeOptions): TableColumns | undefined {
  const [[first]] = source.runsFor('merge') ?? [];
  const input = startOf(first);
  return isLong([input]) ? undefined : columnsOf(input, options);
}

function mainPage(
  source: RangeSource,
  draft: RangeOptions,
  previews: Previews,
  columns: readonly OptionRow[],
): Page<RangeOperation | Revise> {
  const [merged] = previews.get('merge') ?? [];
  const title = 'fault' in merged ? l10n.t('Ranges') : l10n.t('Ranges: {0}', merged.summary.reading);
  const [merge, ...others] = Object.entries(operations()).map(
    ([name, { help, ...row }]): Row<RangeOperation> => {
      const op = name as RangeOperation;
      const results = previews.get(op);
      return results
        ? { ...row, description: help, detail: describePreviews(results), value: op }
        : { ...row, description: `${help}, ${source.furtherInput}`, value: op };
    },
  );
  const options = optionRows(draft);
  // A table's columns decide what every preview means, so they have to be in view.
  const top =
    columns.length > 0 ? [merge, l10n.t('columns'), ...columns, l10n.t('more operations')] : [merge];
  return {
    title: isPartial(source) ? l10n.t('{0} (previews show the first lines)', title) : title,
    placeholder: l10n.t('What should be done with the ranges? Type to find an option.'),
    first: true,
    rows: [...top, ...others, l10n.t('options'), ...options],
    searched: [merge, ...others, ...searchableRows([...columns, ...options])],
  };
}
