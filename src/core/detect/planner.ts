import { checkFit } from '../algorithms/fit';
import { valueReader } from '../keys/values';
import type { Order, Table } from '../orders/order';
import { ORDERS } from '../orders/table';
import { DEFAULTS, type KeyOptions, type SortOptions } from '../spec/options';
import type { Plan, PlannedKey, Selector, Shape } from '../spec/plan';
import { detectOrder } from './auto-order';
import { parseRows } from './cells';
import { findColumn, unknownColumn } from './columns';
import type { Structure } from './structure';

/** How many records `auto` and the surveys go by, unless a question is still open. */
const SAMPLE_RECORDS = 1000;

export interface Planned {
  readonly plan: Plan;
  readonly notes: string[];
}

/**
 * Fills in every default, and detects what the options leave open. It takes from `records` only as many as
 * it needs. Undefined: they ran out, they are not `complete`, and more of them could change the plan.
 */
export function planFor(
  records: Iterable<string>,
  complete: true,
  structure: Structure,
  options: SortOptions,
): Planned;
export function planFor(
  records: Iterable<string>,
  complete: boolean,
  structure: Structure,
  options: SortOptions,
): Planned | undefined;
export function planFor(
  records: Iterable<string>,
  complete: boolean,
  structure: Structure,
  options: SortOptions,
): Planned | undefined {
  const { shape } = structure;
  const wanted = options.keys?.length ? options.keys : [{}];
  const source = records[Symbol.iterator]();
  const drafts = wanted.map((key) => {
    const selector = selectorOf(key, structure);
    return { key, selector, by: key.by ?? options.by ?? DEFAULTS.by, read: valueReader(selector, shape) };
  });

  const sample: string[] = [];
  if (drafts.some(({ by }) => by === 'auto' || (ORDERS[by] as Order).survey)) {
    for (let next; sample.length < SAMPLE_RECORDS && !(next = source.next()).done;) sample.push(next.value);
    if (sample.length < SAMPLE_RECORDS && !complete) return undefined;
  }

  const surveyed = drafts.map((draft) => {
    const values = sample.map((record) => draft.read(record)).filter((value) => value !== undefined);
    const by =
      draft.by === 'auto'
        ? detectOrder(values, draft.selector.kind === 'record' ? structure : undefined)
        : draft.by;
    const survey = (ORDERS[by] as Order).survey?.({ decimal: options.decimal, dateOrder: options.dateOrder });
    for (const value of values) survey?.add(value);
    return { ...draft, by, survey };
  });

  for (let open; (open = surveyed.filter(({ survey }) => survey?.isOpen())).length > 0;) {
    const next = source.next();
    if (next.done && !complete) return undefined;
    if (next.done) break;
    for (const { survey, read } of open) survey?.add(read(next.value) ?? '');
  }

  const notes = new Set<string>();
  const keys = surveyed.map(({ key, selector, by, survey }): PlannedKey => {
    const found = survey?.conclude(tableOf(sample, shape));
    found?.notes.forEach((note) => notes.add(note));
    return { ...found?.conventions, selector, by, descending: (key.order ?? options.order) === 'desc' };
  });
  const {
    locale = DEFAULTS.locale,
    ignoreCase = DEFAULTS.ignoreCase,
    unique = DEFAULTS.unique,
    stable = DEFAULTS.stable,
    algorithm = DEFAULTS.algorithm,
  } = options;
  checkFit(
    algorithm,
    keys.map(({ by }) => by),
  );
  return { plan: { shape, keys, locale, ignoreCase, unique, stable, algorithm }, notes: [...notes] };
}

function tableOf(sample: readonly string[], { unit, delimiter }: Shape): Table | undefined {
  if (unit !== 'csv' || delimiter === undefined) return undefined;
  return {
    delimiter,
    rows: () => parseRows(sample.join('\n'), delimiter, sample.length).map(({ cells }) => cells),
  };
}

function selectorOf({ field, regex, column }: KeyOptions, { columns }: Structure): Selector {
  if (regex !== undefined) return { kind: 'regex', source: regex };
  if (typeof column === 'number') return { kind: 'column', start: column - 1 };
  if (column !== undefined) return { kind: 'column', start: column[0] - 1, end: column[1] };
  if (field === undefined) return { kind: 'record' };
  const index = typeof field === 'number' ? field - 1 : findColumn(columns ?? [], field);
  // An empty text has no header, and nothing that a wrong column could misplace.
  if (index < 0 && columns?.length !== 0) throw unknownColumn(String(field), columns);
  return { kind: 'field', index: Math.max(index, 0), name: columns?.[index] || undefined };
}
