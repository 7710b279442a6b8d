import { l10n } from 'vscode';
import type { Column, TableColumns } from '../../../core/ranges/columns';
import {
  aggregatesOf,
  type AggregateName,
  type AggregateOption,
  type Field,
  type RangeOptions,
} from '../../../core/ranges/options';
import type { Row, Steps } from '../../quick-pick/steps';
import type { OptionRow } from './option-rows';

/** Says what a merge would give with a change to the options. */
export type Previewer = (change: RangeOptions) => Promise<string>;

type Choice = Row<RangeOptions>;

export function columnRows(table: TableColumns, draft: RangeOptions, preview: Previewer): OptionRow[] {
  const { columns, start, end, groups, isFixed } = table;
  const none = l10n.t('none');
  const others = columns.filter(
    ({ field }, index) => field !== start && field !== end && !(isFixed && index === 0),
  );

  async function choose(
    steps: Steps,
    title: string,
    placeholder: string,
    choices: readonly Choice[],
  ): Promise<RangeOptions | undefined> {
    const rows = [];
    for (const row of choices) rows.push({ ...row, detail: await preview(row.value) });
    return steps.choose({ title, placeholder, rows });
  }

  function optionRow(
    row: Omit<Row<never>, 'value'>,
    question: string,
    choices: readonly Choice[],
  ): OptionRow {
    return { ...row, choices, value: (steps) => choose(steps, row.label, question, choices) };
  }

  // Naming one column must not undo what was detected about the others.
  const endChoice =
    (side: 'start' | 'end') =>
    (column: Column): Choice => ({
      ...rowOf(column, column.field === table[side]),
      active: column.field === table[side],
      value: { start, end, group: groups.filter((field) => field !== column.field), [side]: column.field },
    });
  // The first choice replaces the groups that were detected, and later ones add to it or take from it.
  const chosen = draft.group === undefined ? [] : groups;
  const groupChoice = (column: Column): Choice => ({
    ...rowOf(column, chosen.includes(column.field)),
    value: { group: toggled(chosen, column.field) },
  });
  const aggregates = [draft.aggregate ?? []].flat();
  const aggregateChoices = ({ field }: Column): Choice[] =>
    Object.entries(aggregateNames()).map(([how, { label, keywords }]) => {
      const option = `${field}:${how}` as AggregateOption;
      const icon = aggregates.includes(option) ? 'check' : undefined;
      return {
        label: label(nameOf(field)),
        keywords,
        icon,
        value: { aggregate: toggled(aggregates, option) },
      };
    });

  const rows = [
    !isFixed &&
      optionRow(
        {
          label: l10n.t('Start'),
          icon: 'arrow-right',
          keywords: 'column from begin',
          description: start === undefined ? none : nameOf(start),
        },
        l10n.t('In which column does each range start?'),
        columns.map(endChoice('start')),
      ),
    !isFixed &&
      start !== undefined &&
      optionRow(
        {
          label: l10n.t('End'),
          icon: 'arrow-left',
          keywords: 'column to until',
          description: end === undefined ? none : nameOf(end),
        },
        l10n.t('In which column does each range end?'),
        columns.map(endChoice('end')),
      ),
    optionRow(
      {
        label: l10n.t('Group by'),
        icon: 'group-by-ref-type',
        keywords: 'column per each label',
        description: groups.map(nameOf).join(', ') || none,
      },
      l10n.t('Ranges that differ in these columns are kept apart. Choose one to add or remove it.'),
      [...others.map(groupChoice), { label: l10n.t('No groups'), value: { group: [] } }],
    ),
    {
      label: l10n.t('Aggregate'),
      icon: 'symbol-operator',
      keywords: 'column summarize',
      description:
        aggregatesOf(draft)
          .map(({ field, how }) => aggregateNames()[how].label(nameOf(field)))
          .join(', ') || none,
      choices: others.flatMap(aggregateChoices),
      async value(steps: Steps) {
        const title = l10n.t('Aggregate');
        const placeholder = l10n.t('Which column should a merge sum up or list?');
        const column = await steps.choose({
          title,
          placeholder,
          rows: others.map((one) => ({ ...rowOf(one, false), value: one })),
        });
        return (
          column && choose(steps, title, l10n.t('Choose one to add or remove it.'), aggregateChoices(column))
        );
      },
    },
  ];
  return rows.filter((row) => row !== false);
}

function aggregateNames(): Record<AggregateName, { label: (name: string) => string; keywords: string }> {
  return {
    sum: { label: (name) => l10n.t('Sum of {0}', name), keywords: 'total add' },
    min: { label: (name) => l10n.t('Minimum of {0}', name), keywords: 'min lowest smallest' },
    max: { label: (name) => l10n.t('Maximum of {0}', name), keywords: 'max highest largest' },
    list: { label: (name) => l10n.t('List of {0}', name), keywords: 'collapse join concatenate' },
    distinct: { label: (name) => l10n.t('Distinct values of {0}', name), keywords: 'unique dedup' },
  };
}

function rowOf({ field, example }: Column, isChosen: boolean): Omit<Choice, 'value'> {
  return { label: nameOf(field), description: example, icon: isChosen ? 'check' : undefined };
}

function nameOf(field: Field): string {
  return typeof field === 'number' ? l10n.t('Column {0}', field) : field;
}

function toggled<Item>(items: readonly Item[], item: Item): Item[] {
  return items.includes(item) ? items.filter((one) => one !== item) : [...items, item];
}
