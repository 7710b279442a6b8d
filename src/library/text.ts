import { SORT_RULES, type SortOptions } from '../core/options/options';
import { validate } from '../core/options/validate';
import * as engine from '../core/sort/sort-text';
import { checkArgument } from './rules';

/**
 * Sorts the lines of a text, or the records of another `unit`, exactly as the editor and the command do.
 * Ties keep their input order unless `stable` is false.
 */
export function sortText(text: string, options: SortOptions = {}): string {
  checkArgument('text', typeof text === 'string', 'a string');
  return engine.sortText(text, validate(options, SORT_RULES)).text;
}
