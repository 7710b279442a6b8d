// The options that have a few values. Each value's label stands by itself, since typing finds it from the main page.
import { l10n } from 'vscode';
import { ORDER_NAMES, ORDERS, type OrderName } from '../../../core/orders/table';
import { UNIT_NAMES, UNITS } from '../../../core/units/table';
import type { Draft, Extent, Source } from '../../quick-pick/draft';
import { directionLabel } from '../../quick-pick/key-pages';
import type { Row } from '../../quick-pick/steps';

export interface Choice {
  readonly label: string;
  readonly icon: string;
  /** Absent for an option with two values, which toggles in place. */
  readonly question?: string;
  readonly values: readonly Row<Draft>[];
  /** Values that do not fit this text. Typing finds them, with the reason, but they cannot be chosen. */
  readonly unfit?: readonly Row<Draft>[];
}

const ORDER_SYNONYMS: Partial<Record<OrderName, string>> = {
  text: 'alphabetical dictionary lexical locale',
  bytes: 'ascii binary ordinal unicode',
  natural: 'alphanumeric human',
  number: 'numeric numerical integer price',
  version: 'semver',
  date: 'chronological timestamp',
  ip: 'cidr network ipv4 ipv6',
  length: 'shortest longest',
  duration: 'age elapsed',
  host: 'domain url email',
  path: 'file folder directory',
  list: 'weekdays months levels',
};

export function direction(): Choice {
  const values = [
    value(directionLabel('asc'), { order: 'asc' }, 'asc up increasing', l10n.t('A to Z, smallest first')),
    value(
      directionLabel('desc'),
      { order: 'desc' },
      'desc reverse reversed down decreasing',
      l10n.t('Z to A, largest first'),
    ),
  ];
  return { label: l10n.t('Direction'), icon: 'arrow-swap', values };
}

export function stability(): Choice {
  const values = [
    value(l10n.t('Stable'), { stable: true }, 'ties', l10n.t('Equal lines keep their order')),
    value(l10n.t('Unstable'), { stable: false }, 'ties not stable', l10n.t('Equal lines may change places')),
  ];
  return { label: l10n.t('Stability'), icon: 'pin', values };
}

export function letterCase(): Choice {
  const values = [
    value(
      l10n.t('Ignore case'),
      { ignoreCase: true },
      'ignore insensitive fold',
      l10n.t('a and A are the same'),
    ),
    value(
      l10n.t('Tell a from A'),
      { ignoreCase: false },
      'match case sensitive',
      l10n.t('Case breaks ties in dictionary order'),
    ),
  ];
  return { label: l10n.t('Case'), icon: 'case-sensitive', values };
}

export function duplicates(): Choice {
  const values = [
    value(
      l10n.t('Remove duplicates'),
      { unique: true },
      'unique uniq dedup dedupe deduplicate distinct',
      l10n.t('Only the first of each stays'),
    ),
    value(l10n.t('Keep duplicates'), { unique: false }, 'all'),
  ];
  return { label: l10n.t('Duplicates'), icon: 'filter', values };
}

export function nesting(): Choice {
  const values = [
    value(
      l10n.t('Every level'),
      { recursive: true },
      'recursive recursively deep nested',
      l10n.t('Also sorts the members of nested objects'),
    ),
    value(l10n.t('One level'), { recursive: false }, 'shallow'),
  ];
  return { label: l10n.t('Depth'), icon: 'list-tree', values };
}

export function order(): Choice {
  const named = ORDER_NAMES.map((by) =>
    value(
      l10n.t(ORDERS[by].label),
      { by, list: undefined },
      `${by} ${ORDER_SYNONYMS[by] ?? ''}`,
      l10n.t(ORDERS[by].summary),
    ),
  );
  const values = [value(l10n.t('Detect the order'), { by: 'auto', list: undefined }, 'auto'), ...named];
  return {
    label: l10n.t('Order'),
    icon: 'list-ordered',
    question: l10n.t('How are values compared?'),
    values,
  };
}

export function unit(): Choice {
  const named = UNIT_NAMES.map((unit) => {
    const { label, summary } = UNITS[unit];
    return value(l10n.t(label), { unit, withinParagraphs: false }, unit, summary && l10n.t(summary));
  });
  const values = [
    value(l10n.t('Detect what moves'), { unit: 'auto', withinParagraphs: false }, 'auto'),
    ...named,
    value(
      l10n.t('Within paragraphs'),
      { unit: 'auto', withinParagraphs: true },
      'groups',
      l10n.t('Each group between blank lines is sorted by itself'),
    ),
  ];
  return { label: l10n.t('Unit'), icon: 'symbol-namespace', question: l10n.t('What moves as one?'), values };
}

export function scope(extents: readonly Extent[]): Choice {
  const values = extents.map(({ label, description }, extent) =>
    value(label, { extent }, 'scope', description),
  );
  return { label: l10n.t('Scope'), icon: 'selection', question: l10n.t('What is sorted?'), values };
}

export function destination({ name, beside, isOne }: NonNullable<Source['file']>): Choice {
  const replace = value(
    l10n.t('Replace {0}', name),
    { destination: 'replace' },
    'overwrite in place',
    l10n.t('This cannot be undone'),
  );
  const values = [
    value(beside, { destination: 'beside' }, 'new beside', l10n.t('A new file beside the original')),
    ...(isOne ? [replace] : []),
    value(l10n.t('Another file…'), { destination: 'ask' }, 'save output'),
  ];
  return { label: l10n.t('Result'), icon: 'save', question: l10n.t('Where does the result go?'), values };
}

function value(label: string, change: Draft, keywords: string, description?: string): Row<Draft> {
  return { label, value: change, keywords, description };
}
