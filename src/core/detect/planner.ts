import { checkFit } from '../algorithms/fit';
import { valueReader } from '../keys/values';
import { DEFAULTS, type KeyOptions, type SortOptions } from '../options/options';
import type { Plan, PlannedKey, Selector } from '../options/plan';
import type { Order, Table } from '../orders/order';
import { ORDERS } from '../orders/table';
import { unitOf, type Shape } from '../units/table';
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

/** Fills in every default, and detects what the options leave open. It reads only the records that it needs. */
export function planFor(records: Iterable<string>, structure: Structure, options: SortOptions): Planned {
  return planFromStart(records, true, structure, options) as Planned;
}

/** Undefined if the records ran out, they are not `complete`, and more of them could change the plan. */
export function planFromStart(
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
  if (drafts.some(({ by }) => by === 'auto' || (ORDERS[by] as Order).sniffer)) {
    for (let next; sample.length < SAMPLE_RECORDS && !(next = source.next()).done;) sample.push(next.value);
    if (sample.length < SAMPLE_RECORDS && !complete) return undefined;
  }

  const sniffed = drafts.map((draft) => {
    const values = sample.map((record) => draft.read(record)).filter((value) => value !== undefined);
    const by =
      draft.by === 'auto'
        ? detectOrder(values, draft.selector.kind === 'record' ? structure : undefined)
        : draft.by;
    const sniffer = (ORDERS[by] as Order).sniffer?.({
      decimal: options.decimal,
      dateOrder: options.dateOrder,
    });
    for (const value of values) sniffer?.add(value);
    return { ...draft, by, sniffer };
  });

  for (let open; (open = sniffed.filter(({ sniffer }) => sniffer?.isOpen())).length > 0;) {
    const next = source.next();
    if (next.done && !complete) return undefined;
    if (next.done) break;
    for (const { sniffer, read } of open) sniffer?.add(read(next.value) ?? '');
  }

  const notes = new Set<string>();
  const keys = sniffed.map(({ key, selector, by, sniffer }): PlannedKey => {
    const found = sniffer?.conclude(tableOf(sample, shape));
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

function tableOf(sample: readonly string[], shape: Shape): Table | undefined {
  const { delimiter } = shape;
  if (!unitOf(shape).isTable || delimiter === undefined) return undefined;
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
