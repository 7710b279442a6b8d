import { SORT_RULES } from '../core/spec/option-rules';
import type { SortOptions } from '../core/spec/options';
import { validate } from '../core/spec/rules';
import * as engine from '../core/text/sort-text';
import { checkArgument } from './rules';

/**
 * Sorts the lines of a text, or the records of another `unit`, exactly as the editor and the command do.
 * Ties keep their input order unless `stable` is false.
 */
export function sortText(text: string, options: SortOptions = {}): string {
  checkArgument('text', typeof text === 'string', 'a string');
  return engine.sortText(text, validate(options, SORT_RULES)).text;
}
