import { l10n } from 'vscode';
import { DIRECTIONS, type Direction } from '../../core/options/options';
import { ORDER_NAMES, ORDERS } from '../../core/orders/table';
import { UNIT_NAMES, UNITS } from '../../core/units/table';
import type { Draft, Source } from './draft';
import type { Row } from './steps';

/** An option with a few values, each on a row. */
export interface OptionPage {
  readonly label: string;
  readonly icon: string;
  readonly question: string;
  readonly rows: readonly Row<Draft>[];
}

/** Whether a row's value is the one in force. */
export function isChosen({ value }: Row<Draft>, draft: Draft): boolean {
  return Object.entries(value).every(([name, option]) => draft[name as keyof Draft] === option);
}

export function directionLabel(order: Direction): string {
  return order === 'asc' ? l10n.t('Ascending') : l10n.t('Descending');
}

export function orderPage(): OptionPage {
  const named = ORDER_NAMES.map((by) => row(l10n.t(ORDERS[by].label), { by }, l10n.t(ORDERS[by].summary)));
  const rows = [row(l10n.t('Detected'), { by: 'auto' }), ...named];
  return { label: l10n.t('Order'), icon: 'list-ordered', question: l10n.t('How are keys compared?'), rows };
}

export function directionPage(): OptionPage {
  const rows = DIRECTIONS.map((order) => row(directionLabel(order), { order }));
  return {
    label: l10n.t('Direction'),
    icon: 'arrow-swap',
    question: l10n.t('Smallest or largest first?'),
    rows,
  };
}

export function casePage(): OptionPage {
  const rows = [
    row(l10n.t('Matters'), { ignoreCase: false }, l10n.t('a and A are different keys')),
    row(l10n.t('Ignored'), { ignoreCase: true }, l10n.t('a and A are the same key')),
  ];
  return { label: l10n.t('Case'), icon: 'case-sensitive', question: l10n.t('Does case matter?'), rows };
}

export function uniquePage(): OptionPage {
  const rows = [
    row(l10n.t('Keep duplicates'), { unique: false }),
    row(l10n.t('Remove duplicates'), { unique: true }, l10n.t('Only the first record of each key stays')),
  ];
  return {
    label: l10n.t('Unique'),
    icon: 'filter',
    question: l10n.t('What becomes of records with equal keys?'),
    rows,
  };
}

export function unitPage(): OptionPage {
  const rows = UNIT_NAMES.map((unit) => {
    const { label, summary } = UNITS[unit];
    return row(l10n.t(label), { unit, withinParagraphs: false }, summary && l10n.t(summary));
  });
  const detected = row(l10n.t('Detected'), { unit: 'auto', withinParagraphs: false });
  const grouped = row(
    l10n.t('Detected, within paragraphs'),
    { unit: 'auto', withinParagraphs: true },
    l10n.t('Each group between blank lines is sorted by itself'),
  );
  return {
    label: l10n.t('Unit'),
    icon: 'symbol-namespace',
    question: l10n.t('What moves as one?'),
    rows: [...rows, detected, grouped],
  };
}

export function stabilityPage(): OptionPage {
  const rows = [
    row(l10n.t('Stable'), { stable: true }, l10n.t('Equal keys keep their order, with every algorithm')),
    row(l10n.t('Not guaranteed'), { stable: false }, l10n.t('The algorithm runs bare')),
  ];
  return { label: l10n.t('Stability'), icon: 'pin', question: l10n.t('Do ties keep their order?'), rows };
}

export function destinationPage({ name, beside, isOne }: NonNullable<Source['file']>): OptionPage {
  const replace = row(
    l10n.t('Replace {0}', name),
    { destination: 'replace' },
    l10n.t('This cannot be undone'),
  );
  const rows = [
    row(beside, { destination: 'beside' }, l10n.t('A new file beside the original')),
    ...(isOne ? [replace] : []),
    row(l10n.t('Another file…'), { destination: 'ask' }),
  ];
  return { label: l10n.t('Result'), icon: 'save', question: l10n.t('Where does the result go?'), rows };
}

function row(label: string, value: Draft, description?: string): Row<Draft> {
  return { label, value, description };
}
