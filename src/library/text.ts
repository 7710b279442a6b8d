import { grammarFor, withReader } from '../core/document/code';
import { RiffleError } from '../core/errors';
import { SORT_RULES, type SortOptions } from '../core/options/options';
import { text as anyText, validate, type Rules } from '../core/options/validate';
import * as engine from '../core/sort/sort-text';
import type { CodeReader } from '../core/syntax/code-reader';
import type { Grammar } from '../core/syntax/grammars';
import type * as Readers from '../core/syntax/readers';
import { readGrammarFile } from '../files/system/grammar-files';
import { checkArgument } from './rules';

export interface CodeSortOptions extends SortOptions {
  /** VS Code's identifier of the language, such as `typescript`, or the extension of its files, such as `ts`. */
  language?: string;
  /** The name of the file that the text is from. It gives the language if that is not stated. Nothing is read. */
  fileName?: string;
}

const CODE_RULES: Rules<CodeSortOptions> = {
  ...SORT_RULES,
  language: anyText('the name of a language, such as typescript'),
  fileName: anyText('the name of a file, such as package.json'),
};

/**
 * Sorts the lines of a text, or the records of another `unit`, exactly as the editor and the command do with a text
 * that has no name. Ties keep their input order unless `stable` is false.
 */
export function sortText(text: string, options: SortOptions = {}): string {
  checkArgument('text', typeof text === 'string', 'a string');
  const valid = validate(options, SORT_RULES);
  const grammar = grammarFor({ text }, valid);
  return engine.sortText(text, valid, { scope: 'document', reader: grammar && readerAtOnce(grammar) }).text;
}

/**
 * Sorts a text by the syntax of its language, whose grammar is loaded on first use. Here `by` and `unit` are `auto`
 * by default, so in a program only imports and functions move.
 */
export async function sortCode(text: string, options: CodeSortOptions = {}): Promise<string> {
  checkArgument('text', typeof text === 'string', 'a string');
  const { language, fileName: name, ...given } = validate(options, CODE_RULES);
  const sort = { ...given, by: given.by ?? 'auto', unit: given.unit ?? 'auto' } as const;
  return engine.sortText(
    text,
    sort,
    await withReader({ text, name, language, scope: 'document' }, sort, readGrammarFile),
  ).text;
}

function readerAtOnce(grammar: Grammar): CodeReader {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- loaded on first use, and without waiting
  const reader = (require('../core/syntax/readers') as typeof Readers).readerAtOnce(grammar);
  if (reader) return reader;
  throw new RiffleError(
    'option',
    'This text is TOML, whose grammar takes time to load. Sort it with sortCode.',
  );
}
