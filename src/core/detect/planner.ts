import { checkFit } from '../algorithms/fit';
import { checkLocale } from '../options/locale';
import { DEFAULTS, type SortOptions } from '../options/options';
import type { Plan, PlannedKey } from '../options/plan';
import type { Table } from '../orders/order';
import { ORDERS } from '../orders/table';
import { unitOf, type Shape } from '../units/table';
import { parseRows } from './cells';
import { KeyDraft } from './key-draft';
import type { Structure } from './structure';
import { surveyTexts, type Findings, type SurveySpec } from './survey';

/** How many of the first records show how values are written, unless a question is still open. */
const SAMPLE_RECORDS = 1000;

export interface Planned {
  readonly plan: Plan;
  readonly notes: string[];
}

/** Fills in every default, and detects what the options leave open. */
export function planFor(records: Iterable<string>, structure: Structure, options: SortOptions): Planned {
  const all = [...records];
  return planFromStart(all, true, structure, options, (spec) => surveyTexts(spec, all)) as Planned;
}

/**
 * Plans from the first records, and asks `survey` for what must hold for all of them. Undefined if that has no
 * answer yet, or if the records ran out, are not `complete`, and more of them could change the plan.
 */
export function planFromStart(
  records: Iterable<string>,
  complete: boolean,
  structure: Structure,
  options: SortOptions,
  survey: (spec: SurveySpec) => Findings | undefined,
): Planned | undefined {
  const { shape } = structure;
  const { unique = DEFAULTS.unique, ignoreCase = DEFAULTS.ignoreCase } = options;
  const drafts = (options.keys?.length ? options.keys : [{}]).map(
    (key) => new KeyDraft(key, structure, options),
  );
  const source = records[Symbol.iterator]();
  const sample: string[] = [];
  if (drafts.some(({ needsSample }) => needsSample)) {
    for (let next; sample.length < SAMPLE_RECORDS && !(next = source.next()).done;) sample.push(next.value);
    if (sample.length < SAMPLE_RECORDS && !complete) return undefined;
  }

  const subjects = drafts.map((draft) => draft.begin(sample));
  const findings = subjects.some(Boolean) ? survey({ shape, subjects, unique, ignoreCase }) : [];
  if (!findings) return undefined;
  drafts.forEach((draft, i) => draft.choose(sample, findings[i] ?? []));

  for (let open; (open = drafts.filter(({ isOpen }) => isOpen)).length > 0;) {
    const next = source.next();
    if (next.done && !complete) return undefined;
    if (next.done) break;
    for (const draft of open) draft.sniff(next.value);
  }
  const finished = drafts.map((draft) => draft.finish(tableOf(sample, shape)));
  const keys = finished.map(({ key }) => key);
  return { plan: planOf(shape, keys, options), notes: [...new Set(finished.flatMap(({ notes }) => notes))] };
}

function planOf(shape: Shape, keys: readonly PlannedKey[], options: SortOptions): Plan {
  const {
    locale = DEFAULTS.locale,
    ignoreCase = DEFAULTS.ignoreCase,
    unique = DEFAULTS.unique,
    stable = DEFAULTS.stable,
    algorithm = DEFAULTS.algorithm,
  } = options;
  const orders = keys.map(({ by }) => by);
  checkFit(algorithm, orders);
  if (orders.some((by) => ORDERS[by].collated)) checkLocale(locale);
  const plan = { shape, keys, locale, ignoreCase, unique, stable, algorithm };
  // Which of several repeats is kept must not hang on the algorithm.
  const dropsRepeats = unique && keys.some(({ isGuessed }) => isGuessed);
  return dropsRepeats ? { ...plan, unique: false, stable: true, dropsRepeats } : plan;
}

function tableOf(sample: readonly string[], shape: Shape): Table | undefined {
  const { delimiter } = shape;
  if (!unitOf(shape).isTable || delimiter === undefined) return undefined;
  return {
    delimiter,
    rows: () => parseRows(sample.join('\n'), delimiter, sample.length).map(({ cells }) => cells),
  };
}
