import { l10n } from 'vscode';
import { RANGE_KINDS, RANGE_RULES, type RangeOptions } from '../../../core/ranges/options';
import type { Row, Steps } from '../../quick-pick/steps';

/** Asks for a change to the options. Undefined if the person went back. */
export type Revise = (steps: Steps) => Promise<RangeOptions | undefined>;

export function optionRows(draft: RangeOptions): Row<Revise>[] {
  const { gap = 0, touching = true, count = false } = draft;
  const detected = l10n.t('detected');
  const bounds = { closed: l10n.t('ends included'), 'half-open': l10n.t('ends excluded') };
  return [
    {
      label: l10n.t('Bridge gaps'),
      icon: 'arrow-both',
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
      { label: bounds.closed, description: l10n.t('1-3 is 1, 2 and 3'), value: { bounds: 'closed' } },
      { label: bounds['half-open'], description: l10n.t('1-3 is 1 and 2'), value: { bounds: 'half-open' } },
    ]),
    choiceRow(
      l10n.t('Kind'),
      'symbol-ruler',
      draft.kind ?? detected,
      [undefined, ...RANGE_KINDS].map((kind) => ({ label: kind ?? detected, value: { kind } })),
    ),
    {
      label: l10n.t('Header lines'),
      icon: 'pinned',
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
): Row<Revise> {
  const rows = choices.map((row) => ({ ...row, active: row.label === now }));
  const page = { title: label, placeholder: l10n.t('Now: {0}', now), rows };
  return { label, icon, description: now, value: (steps) => steps.choose(page) };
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
