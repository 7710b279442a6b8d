import type { Summary } from '../core/document/summary';
import {
  FILE_RULES,
  MERGE_RULES,
  SORT_RULES,
  type FileOptions,
  type MergeOptions,
  type SortOptions,
} from '../core/options/options';
import { validate, type Rules } from '../core/options/validate';
import * as engine from '../files';
import type { Control } from '../files/job/progress';
import { callback, checkArgument } from './rules';

export interface SortFileOptions extends SortOptions, FileOptions, Control {}

export interface MergeFilesOptions extends MergeOptions, FileOptions, Control {}

/** What a sort or a merge of files did. Records that stay on top, such as a header, are not counted. */
export interface FileResult {
  readonly read: number;
  /** Fewer than were read if `unique` or a merge's `mode` dropped some. */
  readonly written: number;
  /** Records with a key that is missing or did not parse. They went last. */
  readonly unparsed: number;
  /** What was detected or assumed, in short phrases that are meant for people. */
  readonly notes: readonly string[];
}

const CONTROL_RULES: Rules<Control> = {
  signal: { allowed: 'an AbortSignal', accepts: (value) => value instanceof AbortSignal },
  onProgress: callback,
};

/**
 * Sorts a file of any size into `output`, which may be the input. The output is replaced in one step at the end, so
 * a failure or an abort leaves it as it was. Ties keep their input order unless `stable` is false.
 */
export async function sortFile(
  input: string,
  output: string,
  options: SortFileOptions = {},
): Promise<FileResult> {
  const rules = { ...SORT_RULES, ...FILE_RULES, ...CONTROL_RULES };
  const { signal, onProgress, ...valid } = validate<SortFileOptions>(options, rules);
  const [from, to] = [pathOf('input', input), pathOf('output', output)];
  return resultOf(await engine.sortFiles([from], to, valid, { signal, onProgress }));
}

/**
 * Merges files that are each sorted into `output`, which may be one of them, and is replaced as by `sortFile`.
 * Ties go to the earlier input. Rejects at the first record that is out of order.
 */
export async function mergeFiles(
  inputs: readonly string[],
  output: string,
  options: MergeFilesOptions = {},
): Promise<FileResult> {
  checkArgument('inputs', Array.isArray(inputs) && inputs.length > 0, 'an array of at least one path');
  const rules = { ...MERGE_RULES, ...FILE_RULES, ...CONTROL_RULES };
  const { signal, onProgress, ...valid } = validate<MergeFilesOptions>(options, rules);
  const [from, to] = [Array.from(inputs, (input) => pathOf('input', input)), pathOf('output', output)];
  return resultOf(await engine.mergeFiles(from, to, valid, { signal, onProgress }));
}

/** Only on a command line is `-` standard input. */
function pathOf(name: string, path: string): string {
  checkArgument(name, typeof path === 'string' && path !== '' && !path.includes('\0'), 'the path of a file');
  return path === engine.STANDARD_INPUT ? `./${path}` : path;
}

function resultOf({ records, written, unparsed, notes }: Summary): FileResult {
  return { read: records, written, unparsed, notes };
}
