import * as code from '../../core/document/code';
import type { InputText } from '../../core/document/inputs';
import type { SortOptions } from '../../core/options/options';
import type { ReadFile } from '../../core/syntax/grammars';

let readFile: ReadFile;

/** Called once on each thread, by its entry point, which alone knows the host. */
export function useGrammarFiles(read: ReadFile): void {
  readFile = read;
}

export function withReader(input: InputText, options: SortOptions): Promise<InputText> {
  return code.withReader(input, options, readFile);
}
