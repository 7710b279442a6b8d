import type { TextContext } from '../../core/document/document';
import type { InputText } from '../../core/document/inputs';
import { listsAround } from '../../core/document/lists-around';
import { countMergeModes, mergeTexts } from '../../core/merge/merge-texts';
import type { SortOptions } from '../../core/options/options';
import { pictureRanges } from '../../core/ranges/picture';
import { reviewRegions } from '../../core/regions/review';
import { findInText } from '../../core/search/find-in-text';
import { checkText } from '../../core/sort/check-text';
import { applyLineTool, type LineTool, type LineToolOptions } from '../../core/sort/line-tools';
import { sortText } from '../../core/sort/sort-text';
import { compareAlgorithms } from '../../core/trace/comparison';
import { makeTrace } from '../../core/trace/make-trace';
import { withReader } from './grammar-files';
import type { Report } from './protocol';
import { detect } from './tasks/detect';
import { dryRun } from './tasks/dry-run';
import { previewRanges, ranges } from './tasks/ranges';
import { sort } from './tasks/sort';
import { wrap } from './tasks/wrap';

type TextJob<Options, Result> = (
  text: string,
  options: Options,
  context: TextContext,
  report: Report,
) => Result;
type Texts<Options> = { inputs: readonly InputText[]; options: Options };

type One<Options> = { piece: InputText; options: Options };

const onOne =
  <Options, Result>(job: TextJob<Options, Result>) =>
  ({ piece: { text, ...context }, options }: One<Options>, report: Report): Result =>
    job(text, options, context, report);
/** For a job on records, which in code are nodes of a syntax tree. */
const onRecords =
  <Options extends SortOptions, Result>(job: TextJob<Options, Result>) =>
  async ({ piece, options }: One<Options>, report: Report): Promise<Result> =>
    onOne(job)({ piece: await withReader(piece, options), options }, report);
const onEach =
  <Options extends SortOptions, Result>(job: TextJob<Options, Result>) =>
  ({ inputs, options }: Texts<Options>, report: Report): Promise<Result[]> =>
    Promise.all(inputs.map((piece) => onRecords(job)({ piece, options }, report)));
const onAll =
  <Options, Result>(job: (inputs: readonly InputText[], options: Options) => Result) =>
  ({ inputs, options }: Texts<Options>): Result =>
    job(inputs, options);

/**
 * The work that can run in a worker. A task takes and returns plain data, and imports no
 * `vscode`. Its second parameter, if it has one, reports progress.
 */
export const TASKS = {
  sort,
  sortEach: onEach(sortText),
  dryRun,
  lists: async (piece: InputText) => listsAround(piece.text, await withReader(piece, { unit: 'auto' })),
  lineTool: onEach((text, options: LineToolOptions & { tool: LineTool }, context) =>
    applyLineTool(options.tool, text, options, context),
  ),
  detect,
  check: onEach(checkText),
  find: onEach(findInText),
  merge: onAll(mergeTexts),
  countModes: onAll(countMergeModes),
  ranges,
  previewRanges,
  regions: reviewRegions,
  wrap,
  trace: onRecords(makeTrace),
  compare: onRecords(compareAlgorithms),
  picture: onOne(pictureRanges),
};

export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];
export type TaskOutput<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;
