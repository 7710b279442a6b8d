import {
  countRecords,
  readDocument,
  writeDocument,
  type Document,
  type TextContext,
} from '../document/document';
import { withoutEnding } from '../document/normalize';
import { countedRecords } from '../document/summary';
import { pluralize } from '../format';
import { SORT_RULES, type SortOptions } from '../options/options';
import { wholeNumber, type Rules } from '../options/validate';
import type { Group } from '../units/group';

export interface LineToolOptions extends Pick<
  SortOptions,
  'unit' | 'header' | 'withinParagraphs' | 'ignoreCase' | 'delimiter'
> {
  /** The same seed gives the same shuffle. */
  seed?: number;
}

const { unit, header, withinParagraphs, ignoreCase, delimiter } = SORT_RULES;
export const LINE_TOOL_RULES: Rules<LineToolOptions> = {
  unit,
  header,
  withinParagraphs,
  ignoreCase,
  delimiter,
  seed: wholeNumber(0),
};

interface Tool {
  /** The indexes of the records to write. */
  pick(group: Group, options: LineToolOptions): number[];
  /** `all` and `kept` are counts with their noun. */
  note(all: string, kept: string, dropped: number): string;
}

const TOOLS = {
  reverse: {
    pick: (group) => indexesOf(group).reverse(),
    note: (all) => `Reversed ${all}`,
  },
  shuffle: {
    pick: (group, { seed }) =>
      shuffle(indexesOf(group), seed === undefined ? Math.random : seededRandom(seed)),
    note: (all) => `Shuffled ${all}`,
  },
  removeDuplicates: {
    pick: (group, options) => tally(group, options).map(({ first }) => first),
    note: (_all, kept, dropped) => `Removed ${pluralize(dropped, 'duplicate')}, kept ${kept}`,
  },
  keepDuplicates: {
    pick: (group, options) => tally(group, options).flatMap(({ first, count }) => (count > 1 ? [first] : [])),
    note: (all, kept) => `Of ${all}, kept ${kept} with a duplicate`,
  },
  keepUnique: {
    pick: (group, options) =>
      tally(group, options).flatMap(({ first, count }) => (count === 1 ? [first] : [])),
    note: (all, kept) => `Of ${all}, kept ${kept} without a duplicate`,
  },
} satisfies Record<string, Tool>;

export type LineTool = keyof typeof TOOLS | 'countDuplicates';

/** Rearranges records without regard to any order. `options` are valid. */
export function applyLineTool(
  tool: LineTool,
  text: string,
  options: LineToolOptions,
  context: TextContext = {},
): { text: string; note: string } {
  const document = readDocument(text, options, context);
  const { shape } = document.structure;
  const records = countRecords(document);
  if (tool === 'countDuplicates') {
    return {
      text: withCounts(document, options),
      note: `Counted ${countedRecords(records, shape)}, most frequent first`,
    };
  }
  const { pick, note }: Tool = TOOLS[tool];
  let kept = 0;
  const result = writeDocument(document, (group) => {
    const order = pick(group, options);
    kept += order.length;
    return order;
  });
  return {
    text: result,
    note: note(countedRecords(records, shape), countedRecords(kept, shape), records - kept),
  };
}

/** Each distinct record once, after its count and a tab. */
function withCounts(document: Document, options: LineToolOptions): string {
  const groups = document.groups.map((group): Group => {
    const tallies = tally(group, options).sort((a, b) => b.count - a.count);
    const { separators } = group;
    const labels = tallies.map(({ count }) => `${count}\t`);
    const at = tallies.map(({ first }, i) => labels[i].length + (separators?.at[first] ?? 0));
    const wholes = tallies.map(({ first }, i) => labels[i] + group.wholes[first]);
    return { ...group, wholes, separators: separators && { ...separators, at } };
  });
  return writeDocument({ ...document, groups }, indexesOf);
}

function indexesOf({ wholes }: Group): number[] {
  return wholes.map((_, index) => index);
}

/** The distinct records, in the order in which they first appear. */
function tally(
  { wholes, ending }: Group,
  { ignoreCase }: LineToolOptions,
): { first: number; count: number }[] {
  const tallies = new Map<string, { first: number; count: number }>();
  wholes.forEach((whole, first) => {
    const text = ending ? whole.replace(/\r$/, '') : withoutEnding(whole);
    const key = ignoreCase ? text.toLowerCase() : text;
    const seen = tallies.get(key);
    if (seen) seen.count++;
    else tallies.set(key, { first, count: 1 });
  });
  return [...tallies.values()];
}

/** Fisher-Yates. */
function shuffle(items: number[], random: () => number): number[] {
  for (let last = items.length - 1; last > 0; last--) {
    const other = Math.floor(random() * (last + 1));
    [items[last], items[other]] = [items[other], items[last]];
  }
  return items;
}

/** SplitMix32: a counter, scrambled so that neighbouring seeds give unrelated numbers. */
function seededRandom(seed: number): () => number {
  let state = (seed ^ Math.floor(seed / 2 ** 32)) | 0;
  return () => {
    let bits = (state = (state + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  };
}
