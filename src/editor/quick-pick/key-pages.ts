import { l10n } from 'vscode';
import { KEY_RULES, DIRECTIONS, type Direction, type KeyOptions } from '../../core/options/options';
import { validate } from '../../core/options/validate';
import { ORDER_NAMES, ORDERS } from '../../core/orders/table';
import type { Outline } from '../worker/tasks/dry-run';
import { describeKey } from './draft';
import type { Row, Steps } from './steps';
import type { Searchable } from './search';

/** A key that has to be typed. */
interface Typed extends Searchable {
  readonly prompt: string;
  readonly read: (answer: string) => KeyOptions;
}

/** Asks which part of a record a key is. */
export async function askKey(steps: Steps, title: string, outline: Outline): Promise<KeyOptions | undefined> {
  const placeholder = l10n.t('Which part of each line is compared?');
  for (;;) {
    const choice = await steps.choose({ title, placeholder, rows: keyRows(outline) });
    if (!choice || !('prompt' in choice)) return choice;
    const check = (answer: string): string | undefined => problemWith(choice.read(answer));
    const answer = await steps.type({ title, prompt: choice.prompt, check });
    if (answer !== undefined) return choice.read(answer);
  }
}

/** Asks for a key that breaks ties, and then for its own direction and order. */
export async function askFurtherKey(steps: Steps, outline: Outline): Promise<KeyOptions | undefined> {
  const rows = (['auto', ...ORDER_NAMES] as const).flatMap((by) =>
    DIRECTIONS.map((order) => ({
      label:
        by === 'auto'
          ? directionLabel(order)
          : `${l10n.t(ORDERS[by].label)}, ${directionLabel(order).toLowerCase()}`,
      description: by === 'auto' ? l10n.t('The order is detected') : undefined,
      value: { by, order },
    })),
  );
  for (let key; (key = await askKey(steps, l10n.t('Then by'), outline));) {
    const title = l10n.t('Then by: {0}', describeKey(key));
    const how = await steps.choose({ title, placeholder: l10n.t('In which direction?'), rows });
    if (how) return { ...key, ...how };
  }
  return undefined;
}

function keyRows({ fields }: Outline): Row<KeyOptions | Typed>[] {
  const named = fields.map((field) => ({ field }));
  const typed: Typed[] = [
    {
      label: l10n.t('A field…'),
      prompt: l10n.t(
        'Its number, from 1, or its name. Fields lie between blanks, or between a table’s delimiters.',
      ),
      read: (answer) => ({ field: /^\s*-?\d*\s*$/.test(answer) ? Number(answer) : answer }),
    },
    {
      label: l10n.t('A pattern…'),
      keywords: 'regex regular expression',
      prompt: l10n.t('A regular expression. The key is its first group, else the match.'),
      read: (regex) => ({ regex }),
    },
    {
      label: l10n.t('A character column…'),
      prompt: l10n.t('Where the key starts, from 1; or first and last, as 5-12.'),
      read(answer) {
        const [first, last] = answer.split(/\s*[-–]\s*/).map(Number);
        return { column: last === undefined ? first : [first, last] };
      },
    },
  ];
  return [
    ...[...named, {}].map((key) => ({ label: describeKey(key), value: key })),
    ...typed.map((value) => ({ ...value, icon: 'edit', value })),
  ];
}

function problemWith(key: KeyOptions): string | undefined {
  try {
    validate(key, KEY_RULES, (name) => l10n.t('The {0}', name));
    return undefined;
  } catch (error) {
    return (error as Error).message;
  }
}

export function directionLabel(order: Direction): string {
  return order === 'asc' ? l10n.t('Ascending') : l10n.t('Descending');
}
