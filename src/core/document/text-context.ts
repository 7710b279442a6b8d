import type { Context } from '../context';
import type { CodeReader } from '../syntax/code-reader';
import type { Scope } from '../syntax/scope';

export interface TextContext extends Omit<Context, 'columns'> {
  /** The start of the document, if the text is a selection below it. A table's header may lie there. */
  readonly above?: string;
  /** All of the document, if the text is a selection in code, and the offset at which the selection starts. */
  readonly within?: { readonly text: string; readonly start: number };
  /** An offset in the text. Without keys, a table is sorted by the column there. */
  readonly cursor?: number;
  /** Which blocks are meant. Default: the text is a selection, so all of them. */
  readonly scope?: 'document' | Extract<Scope, { kind: 'cursor' }>;
  /** Reads the text by its syntax tree. `withReader` sets it on the thread that does the work. */
  readonly reader?: CodeReader;
  /** What an error calls the text, where there are several. */
  readonly file?: string;
}
