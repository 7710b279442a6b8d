import type { OrderName } from '../orders/table';
import type { Syntax } from '../syntax/layout/syntax';
import type { Group } from './group';

/** What moves as one in a sort. Code outside this folder asks these properties, never the unit's name. */
export interface UnitType {
  /** For the picker: "Table rows", and one line about them. */
  readonly label: string;
  readonly summary?: string;
  /** For counts in messages. */
  readonly noun: readonly [singular: string, plural?: string];
  /** The records of a text that ends in a line ending. What lies outside the groups stays in place. */
  cut(text: string, options: CutOptions): Group[];
  /** Present if records can be found in a stream of bytes, and so be sorted at any size. */
  readonly streaming?: Streaming;
  /** Records are rows of cells that may be quoted, under a header that may name them. */
  readonly isTable?: boolean;
  /** Records are parts of a line, so a selection inside a line is taken as it is. */
  readonly isInline?: boolean;
  /** Records follow the brackets and comments of the text's language, and separators stay in their places. */
  readonly followsSyntax?: boolean;
  /** A blank line stands between two records. */
  readonly isSpaced?: boolean;
  /** What `auto` takes for whole records, whatever they hold. */
  readonly impliedOrder?: OrderName;
}

export interface CutOptions {
  readonly delimiter?: string;
  readonly syntax: Syntax;
  /** Where the records of a streaming unit begin. */
  readonly bodyStart: number;
  /** How many records of any other unit stay on top. */
  readonly header: number;
  readonly withinParagraphs: boolean;
  /** A text that is one block gives that block's members. */
  readonly entersSingleBlock: boolean;
}

export interface Streaming {
  boundaries(delimiter?: string): BoundaryFinder;
  /** When every line is a record, which is much faster to cut. */
  readonly linesAreRecords: 'always' | 'unquoted' | 'never';
  /** A record's start can be found from any offset, so a sorted file can be searched by seeking. */
  readonly isSeekable: boolean;
  /** Where not every line can start a record: the first that does, or -1 if `bytes` do not show one. */
  firstRecord?(bytes: Uint8Array, final: boolean): number;
  /** Why a record may run past the size limit, other than by one long line. */
  readonly overrunCause?: string;
}

/** Finds where records end in UTF-8 bytes. A record includes its line ending, which is LF or CRLF. */
export interface BoundaryFinder {
  /**
   * The end of the record that begins at `start`, or -1 if `bytes[start, limit)` does not show it. With
   * `final`, no bytes follow `limit`, and the last record ends there; an unclosed quote still gives -1.
   */
  next(bytes: Uint8Array, start: number, limit: number, final: boolean): number;
  /**
   * The end of the last record that is surely whole in `bytes`, which begin with a record and have more
   * after them; 0 if there is none. This runs on the reading thread, so it avoids a walk where it can.
   */
  last(bytes: Uint8Array): number;
}
