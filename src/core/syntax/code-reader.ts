// The tree reader as the rest of Riffle sees it. Its code and its grammars load when a language is first sorted.
import type { Span } from '../span';
import type { EnclosingList, Reading, Scope } from './scope';

export interface Question {
  readonly scope: Scope;
  /** The selection, or all of the text. */
  readonly span: Span;
  readonly recursive: boolean;
  /** A key names a member of the records that are to be sorted. */
  readonly wantsRecords: boolean;
  /** The file's name, in lower case. */
  readonly name: string;
}

/** Why the tree gives no answer, and the layout has to. */
export type Declined =
  /** The selection covers no member of any list. It may lie inside a string, which has a language of its own. */
  | { readonly language: string | undefined; /** Nothing past this offset may move. */ readonly end?: number }
  /** A syntax error hides the list. */
  | 'error'
  /** One of the limits is passed. */
  | 'size'
  | 'depth'
  | 'nested'
  | 'members';

/** Texts are whole documents that end in a line ending. */
export interface CodeReader {
  /** With `recursive`, runs nest, and outer ones come first. */
  read(text: string, question: Question): Reading | Declined;
  /** Innermost first, one for each level of a cursor's scope. Undefined if the tree cannot tell. */
  listsAround(text: string, name: string, cursor: number): EnclosingList[] | undefined;
  /** Whether a change adds a syntax error, or makes the parser see other nodes. */
  damage(before: string, after: string): 'error' | 'shape' | undefined;
}
