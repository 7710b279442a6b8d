import { contentEnd } from '../lines';
import type { SortOptions } from '../options/options';
import type { Group } from '../units/group';
import { boundariesOf, unitOf, type Shape } from '../units/table';
import { decodeUtf8 } from '../utf8';
import type { Structure } from './structure';
import { ColumnSums, totalRows, TAIL_ROWS } from './total-row';

/** Takes a text's records in order, and tells how many of the last stay at the bottom. */
export class FooterFinder {
  /** The latest records, which may yet turn out to be the footer, without and with their line endings. */
  private readonly held: { text: string; whole: string }[] = [];
  private readonly sums: ColumnSums | undefined;

  constructor(
    private readonly shape: Shape,
    private readonly options: SortOptions,
  ) {
    if (options.footer === undefined) this.sums = new ColumnSums(shape);
  }

  add(text: string, whole = text): void {
    const { held } = this;
    const most = this.options.footer ?? TAIL_ROWS;
    if (held.push({ text, whole }) <= 2 * most) return;
    for (const { text } of held.splice(0, held.length - most)) this.sums?.add(text);
  }

  /** Takes whole records. */
  addChunk(bytes: Uint8Array): void {
    const boundaries = boundariesOf(this.shape);
    for (let start = 0, end; start < bytes.length; start = end) {
      end = boundaries.next(bytes, start, bytes.length, true);
      // The job itself reports a quote that is never closed, with its line.
      if (end < 0) end = bytes.length;
      const whole = decodeUtf8(bytes, start, end);
      this.add(whole.slice(0, whole.length - (end - contentEnd(bytes, start, end))), whole);
    }
  }

  finish(): { records: number; text: string; notes: string[] } {
    const { held, sums, shape, options } = this;
    const texts = held.map(({ text }) => text);
    let records = Math.min(options.footer ?? totalRows(texts, shape), held.length);
    const first = held.length - records;
    for (const text of texts.slice(0, first)) sums?.add(text);
    if (sums && !sums.areHeldBy(texts.slice(first), options.unique ?? false)) records = 0;
    return {
      records,
      text: held
        .slice(held.length - records)
        .map(({ whole }) => whole)
        .join(''),
      notes: sums && records > 0 ? ['total row kept at the bottom'] : [],
    };
  }
}

/** False if the options and the last records, where those are known, rule a footer out. */
export function mayHaveFooter(shape: Shape, { footer }: SortOptions, last?: readonly string[]): boolean {
  const { streaming, isTable = false } = unitOf(shape);
  if (footer !== undefined) return footer > 0 && streaming !== undefined;
  return isTable && (last === undefined || totalRows(last, shape) > 0);
}

/** The groups of a streaming unit without the records that stay at the bottom. Other units cut their own footer. */
export function keepFooter(
  groups: readonly Group[],
  structure: Structure,
  options: SortOptions,
): { groups: readonly Group[]; structure: Structure } {
  const { shape } = structure;
  if (!mayHaveFooter(shape, options, groups.at(-1)?.texts.slice(-TAIL_ROWS) ?? []))
    return { groups, structure };
  const finder = new FooterFinder(shape, options);
  for (const { texts } of groups) for (const text of texts) finder.add(text);
  const { records, notes } = finder.finish();
  let left = groups.reduce((count, { texts }) => count + texts.length, 0) - records;
  const kept = groups.flatMap((group) => {
    const count = Math.min(left, group.texts.length);
    left -= count;
    return count > 0 ? [firstRecords(group, count)] : [];
  });
  return { groups: kept, structure: { ...structure, notes: [...structure.notes, ...notes] } };
}

function firstRecords(group: Group, count: number): Group {
  const { texts, wholes, ending } = group;
  const end = wholes.slice(count).reduce((at, whole) => at - whole.length - ending.length, group.end);
  return { ...group, end, texts: texts.slice(0, count), wholes: wholes.slice(0, count) };
}
