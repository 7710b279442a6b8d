import { keyTexts } from '../batch/keyed-texts';
import { countRecords, leadOf, placeOf, planDocuments, type Document } from '../document/document';
import { frameOf, readInputs, type InputText } from '../document/inputs';
import { restoreText } from '../document/normalize';
import type { Summary } from '../document/summary';
import { hasWords, laterTops, listed } from '../document/tops';
import { withPlaces } from '../errors';
import { quote } from '../format';
import { withoutRepeats } from '../keys/repeats';
import { DEFAULTS, MERGE_MODES, type MergeMode, type MergeOptions } from '../options/options';
import type { Plan } from '../options/plan';
import { outOfOrder } from '../sort/check-text';
import { syntaxOf } from '../syntax/language';
import { joinGroups, writeGroup } from '../units/group';
import { unitOf } from '../units/table';
import { mergeSorted } from './merge';

/** Merges texts that are each sorted. Disorder is an error that names its place. */
export function mergeTexts(
  inputs: readonly InputText[],
  options: MergeOptions,
): { text: string; summary: Summary } {
  const documents = readInputs(inputs, options);
  const { plan, notes } = planDocuments(documents, options);
  const { merge, unparsed } = mergerOf(documents, plan);
  const order = merge(options.mode ?? DEFAULTS.mode);
  const counts = documents.map(countRecords);
  const records = counts.reduce((sum, count) => sum + count, 0);
  const { text, notes: omissions } = writeMerged(documents, order);
  const summary = {
    plan,
    records,
    written: order.length,
    unparsed,
    inputs: counts,
    notes: [...notes, ...omissions],
  };
  return { text, summary };
}

/** How many records each mode would give. */
export function countMergeModes(
  inputs: readonly InputText[],
  options: MergeOptions,
): Record<MergeMode, number> {
  const documents = readInputs(inputs, options);
  const { merge } = mergerOf(documents, planDocuments(documents, options).plan);
  return Object.fromEntries(MERGE_MODES.map((mode) => [mode, merge(mode).length])) as Record<
    MergeMode,
    number
  >;
}

/** Keys the records once, for any number of merges. A record's index counts through all the inputs. */
function mergerOf(
  documents: readonly Document[],
  plan: Plan,
): { merge: (mode: MergeMode) => Uint32Array; unparsed: number } {
  const starts = [0];
  for (const document of documents) starts.push(starts[starts.length - 1] + countRecords(document));
  const texts = documents.flatMap(({ groups }) => groups[0]?.texts ?? []);
  const wholes = documents.flatMap(({ groups }) => groups[0]?.wholes ?? []);
  const keyed = withPlaces(
    (index) => {
      const input = starts.findLastIndex((start) => start <= index);
      return placeOf(documents[input], documents[input].groups[0], index - starts[input]);
    },
    () => keyTexts(texts, plan),
  );
  function* indexesOf(input: number): Generator<number> {
    for (let index = starts[input]; index < starts[input + 1]; index++) yield index;
  }
  const merge = (mode: MergeMode): Uint32Array => {
    const merged = mergeSorted(
      documents.map((_, input) => indexesOf(input)),
      {
        compare: keyed.compare,
        mode,
        unique: plan.unique,
        matchesNothing: (index) => !plan.unique && keyed.isUnparsed(index),
        disorder: (_, input, index) => outOfOrder(documents[input], documents[input].groups[0], index, plan),
      },
    );
    return withoutRepeats(Uint32Array.from(merged), { texts, wholes }, plan);
  };
  return { merge, unparsed: keyed.unparsed };
}

function writeMerged(documents: readonly Document[], order: Uint32Array): { text: string; notes: string[] } {
  const lead = leadOf(documents);
  if (!lead) return { text: '', notes: [] };
  const { shape } = lead.structure;
  const { isInline: isItems = false, isSpaced } = unitOf(shape);
  const later = documents.filter((other) => other !== lead);
  const { before, after, notes } = (isItems ? leadFrame : sharedFrame)(lead, later);
  const groups = documents.flatMap((document) => document.groups);
  const ending = lead.text.endsWith('\r\n') ? '\r\n' : '\n';
  const isInline = groups.some(({ wholes, ending }) => !(wholes[0] + ending).endsWith('\n'));
  const gap = isInline ? `${shape.delimiter ?? ','} ` : isSpaced ? ending : '';
  const needsCommas =
    syntaxOf(lead.context).kind === 'data' && (before !== '' || /^"[^]*:/.test(groups[0]?.texts[0]));
  const body = groups.length > 0 ? writeGroup(joinGroups(groups, gap, needsCommas ? ',' : ''), order) : '';
  return { text: restoreText(before + body + after, { ...lead, unended: lead.unended && isItems }), notes };
}

/** What stands around the merged records. The notes name what the later inputs had there and is left out. */
interface Frame {
  readonly before: string;
  readonly after: string;
  readonly notes: string[];
}

/** A line of items has room for only one start and one end. */
function leadFrame(lead: Document, later: readonly Document[]): Frame {
  const [before, after] = frameOf(lead);
  const omitted = [
    ...new Set(
      later
        .flatMap(frameOf)
        .filter(hasWords)
        .map((text) => quote(text.trim())),
    ),
  ];
  return { before, after, notes: omitted.length > 0 ? [`left out ${listed(omitted)}`] : [] };
}

function sharedFrame(lead: Document, later: readonly Document[]): Frame {
  const [first, ...others] = [lead, ...later].map((document) => {
    const [text, bottom] = frameOf(document);
    return {
      text,
      bottom,
      file: document.context.file,
      hasColumns: document.structure.columns !== undefined,
    };
  });
  // A closing bracket is written once, but every footer of a table or a list of lines is kept.
  const closer = unitOf(lead.structure.shape).streaming ? undefined : first.bottom.trim();
  const emptyFrames = closer === undefined ? [] : ['', `${first.text.trim()}\n${closer}`];
  const { kept, notes } = laterTops(
    first,
    others.filter(({ text }) => !emptyFrames.includes(text.trim())),
  );
  const bottoms = others.filter(
    ({ bottom }) => closer === undefined || !['', closer].includes(bottom.trim()),
  );
  if (closer && hasWords(closer) && others.some(({ bottom }) => bottom.trim() === closer))
    notes.push(`${quote(closer)} written once at the end`);
  return {
    before: [first, ...kept].map(({ text }) => text).join(''),
    after: [first, ...bottoms].map(({ bottom }) => bottom).join(''),
    notes,
  };
}
