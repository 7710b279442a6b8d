import { l10n } from 'vscode';
import { ORDERS } from '../../../core/orders/table';
import { RANGE_RULES, type RangeKind, type RangeOptions } from '../../../core/ranges/options';
import type { Row, Steps } from '../../quick-pick/steps';

const LABEL_ORDERS = ['bytes', 'natural', 'text', 'number', 'date', 'list'] as const;

/** Asks for a change to the options. Undefined if the person went back. */
export type Revise = (steps: Steps) => Promise<RangeOptions | undefined>;

export interface OptionRow extends Row<Revise> {
  /** The values on the option's own page. */
  readonly choices?: readonly Row<RangeOptions>[];
}

/** The options, and then each of their values, so that typing a value sets it in one step. */
export function searchableRows(rows: readonly OptionRow[]): Row<Revise>[] {
  const values = rows.flatMap(({ label, icon, choices = [] }) =>
    choices.map((choice) => ({
      ...choice,
      label: `${label}: ${choice.label}`,
      icon,
      value: async () => choice.value,
    })),
  );
  return [...rows, ...values];
}

function kinds(): Record<RangeKind, { label: string; keywords: string }> {
  return {
    integer: { label: l10n.t('whole numbers'), keywords: 'integer ports pages' },
    decimal: { label: l10n.t('decimals'), keywords: 'float fraction' },
    hex: { label: l10n.t('hexadecimal'), keywords: 'hex unicode' },
    date: { label: l10n.t('dates'), keywords: 'days' },
    time: { label: l10n.t('times'), keywords: 'clock timestamp' },
    ip: { label: l10n.t('IP addresses'), keywords: 'cidr ipv4 ipv6 subnet network' },
    bed: { label: 'BED', keywords: 'genome' },
    gff: { label: l10n.t('GFF or GTF'), keywords: 'genome gff3 annotation' },
    vcf: { label: 'VCF', keywords: 'genome variants' },
  };
}

export function optionRows(draft: RangeOptions): OptionRow[] {
  const { gap = 0, touching = true, count = false } = draft;
  const detected = l10n.t('detected');
  const bounds = { closed: l10n.t('ends included'), 'half-open': l10n.t('ends excluded') };
  return [
    {
      label: l10n.t('Bridge gaps'),
      icon: 'arrow-both',
      keywords: 'tolerance distance slack near',
      description: gap > 0 ? l10n.t('up to {0}', gap) : l10n.t('no'),
      value: async (steps) => {
        const gap = await askNumber(steps, 'gap', {
          title: l10n.t('Bridge gaps'),
          prompt: l10n.t('How many values may be missing between two ranges that are joined?'),
        });
        return gap === undefined ? undefined : { gap, touching: touching || gap > 0 };
      },
    },
    {
      label: l10n.t('Ranges that only touch'),
      icon: 'link',
      keywords: 'touching adjacent bookended',
      description: touching ? l10n.t('are joined') : l10n.t('stay apart'),
      value: async () => ({ touching: !touching, gap: 0 }),
    },
    {
      label: l10n.t('Count the ranges joined'),
      icon: 'symbol-numeric',
      description: count ? l10n.t('yes') : l10n.t('no'),
      value: async () => ({ count: !count }),
    },
    choiceRow(l10n.t('Bounds'), 'bracket', draft.bounds ? bounds[draft.bounds] : detected, [
      { label: detected, value: { bounds: undefined } },
      {
        label: bounds.closed,
        description: l10n.t('1-3 is 1, 2 and 3'),
        keywords: 'closed inclusive',
        value: { bounds: 'closed' },
      },
      {
        label: bounds['half-open'],
        description: l10n.t('1-3 is 1 and 2'),
        keywords: 'half-open exclusive',
        value: { bounds: 'half-open' },
      },
    ]),
    choiceRow(l10n.t('Kind'), 'symbol-ruler', draft.kind ? kinds()[draft.kind].label : detected, [
      { label: detected, value: { kind: undefined } },
      ...Object.entries(kinds()).map(([kind, row]) => ({ ...row, value: { kind: kind as RangeKind } })),
    ]),
    choiceRow(
      l10n.t('Order of labels'),
      'sort-precedence',
      ORDERS[draft.by ?? 'bytes'].label,
      LABEL_ORDERS.map((by) => ({
        label: ORDERS[by].label,
        description: ORDERS[by].summary,
        keywords: by,
        value: { by },
      })),
    ),
    {
      label: l10n.t('Header lines'),
      icon: 'pinned',
      keywords: 'title skip',
      description: String(draft.header ?? detected),
      value: async (steps) => {
        const question = { title: l10n.t('Header lines'), prompt: l10n.t('How many lines stay on top?') };
        const header = await askNumber(steps, 'header', question);
        return header === undefined ? undefined : { header };
      },
    },
  ];
}

function choiceRow(
  label: string,
  icon: string,
  now: string,
  choices: readonly Row<RangeOptions>[],
): OptionRow {
  const rows = choices.map((row) => ({ ...row, active: row.label === now }));
  const page = { title: label, placeholder: l10n.t('Now: {0}', now), rows };
  return { label, icon, description: now, choices, value: (steps) => steps.choose(page) };
}

async function askNumber(
  steps: Steps,
  option: 'gap' | 'header',
  question: { title: string; prompt: string },
): Promise<number | undefined> {
  const { accepts, allowed } = RANGE_RULES[option];
  const answer = await steps.type({
    ...question,
    check: (text) =>
      text.trim() && accepts(Number(text), String) ? undefined : l10n.t('Type {0}.', allowed),
  });
  return answer === undefined ? undefined : Number(answer);
}
