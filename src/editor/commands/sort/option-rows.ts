import { l10n } from 'vscode';
import { describeKey, keysOf, type Draft, type View } from '../../quick-pick/draft';
import { askFurtherKey, askKey } from '../../quick-pick/key-pages';
import type { Row, Steps } from '../../quick-pick/steps';
import type { Choice } from './choices';

/** Gives a change to the draft, at once or from a page of its own; undefined after Back. */
export type Revise = (steps: Steps) => Promise<Draft | undefined>;

/** An option with its present value. */
export function choiceRow({ label, icon, question, values }: Choice, draft: Draft): Row<Revise> {
  const chosen = values.find(({ value }) => isInForce(value, draft));
  const rows = values.map((row) => ({
    ...row,
    icon: row === chosen ? 'check' : undefined,
    active: row === chosen,
  }));
  const value: Revise = async (steps) =>
    question
      ? steps.choose({ title: label, placeholder: question, rows })
      : values.find((row) => row !== chosen)?.value;
  return { label, icon, description: chosen?.label, value };
}

/** An option's values, for typing to find. Enter sets one. */
export function valueRows({ label, icon, values, unfit = [] }: Choice): Row<Revise>[] {
  const rowOf = (row: Row<Draft>, icon: string): Row<Revise> => ({
    ...row,
    icon,
    description: [label, row.description].filter(Boolean).join(' · '),
    value: async () => (unfit.includes(row) ? undefined : row.value),
  });
  return [...values.map((row) => rowOf(row, icon)), ...unfit.map((row) => rowOf(row, 'circle-slash'))];
}

export function keyRow({ draft, outline }: View): Row<Revise> {
  return {
    label: l10n.t('Key'),
    icon: 'key',
    keywords: 'field column member pattern regex',
    description: keysOf(draft).map(describeKey).join(', '),
    value: async (steps) => {
      const key = await askKey(steps, l10n.t('Key'), outline);
      return key && { keys: [key] };
    },
  };
}

export function thenByRow({ draft, outline }: View): Row<Revise> {
  return {
    label: l10n.t('Then by…'),
    icon: 'add',
    keywords: 'second secondary',
    description: l10n.t('A further key, for ties'),
    value: async (steps) => {
      const key = await askFurtherKey(steps, outline);
      return key && { keys: [...keysOf(draft), key] };
    },
  };
}

export function ownListRow({ list }: Draft): Row<Revise> {
  const title = l10n.t('Your own order');
  const prompt = l10n.t('The values in the order you want, between commas: low, medium, high');
  const valuesOf = (answer: string): string[] =>
    answer
      .split(',')
      .map((value) => value.trim())
      .filter(Boolean);
  const check = (answer: string): string | undefined =>
    valuesOf(answer).length > 0 ? undefined : l10n.t('Type a value or more.');
  return {
    label: `${title}…`,
    icon: 'edit',
    keywords: 'list custom priority',
    description: list?.join(', '),
    value: async (steps) => {
      const answer = await steps.type({ title, prompt, check });
      return answer === undefined ? undefined : { by: 'list', list: valuesOf(answer) };
    },
  };
}

/** The rows for how many records stay on top and at the bottom. */
export function pinnedRows(draft: Draft): Row<Revise>[] {
  const check = (answer: string): string | undefined =>
    /^\s*\d{1,9}\s*$/.test(answer) ? undefined : l10n.t('Type a whole number.');
  const row = (
    option: 'header' | 'footer',
    title: string,
    prompt: string,
    keywords: string,
  ): Row<Revise> => ({
    label: title,
    icon: 'pinned',
    keywords,
    description: String(draft[option] ?? l10n.t('Detected')),
    value: async (steps) => {
      const answer = await steps.type({ title, prompt, check });
      return answer === undefined ? undefined : { [option]: Number(answer) };
    },
  });
  return [
    row('header', l10n.t('Header'), l10n.t('How many rows or lines stay on top?'), 'top skip title'),
    row('footer', l10n.t('Footer'), l10n.t('How many rows or lines stay at the bottom?'), 'bottom total'),
  ];
}

function isInForce(change: Draft, draft: Draft): boolean {
  return Object.entries(change).every(
    ([name, value]) => (draft[name as keyof Draft] ?? false) === (value ?? false),
  );
}
