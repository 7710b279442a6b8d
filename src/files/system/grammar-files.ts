import { readFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import type { ReadFile } from '../../core/syntax/grammars';

/** The build puts the grammars in a folder beside the bundles. */
export const readGrammarFile: ReadFile = (name) =>
  readFile(join(dirname(__filename), 'grammars', basename(name)));
