import type { OrderName } from '../orders/table';
import type { Reading } from '../syntax/scope';
import type { BlockOptions, Group } from './group';
import type { StampPlace } from './stamp-finder';

/** What moves as one in a sort. Code outside this folder asks these properties, never the unit's name. */
export type UnitType = UnitTraits &
  (
    | {
        /** The records of a text that ends in a line ending. What lies outside the groups stays in place. */
        cut(text: string, options: CutOptions): Group[];
      }
    | {
        /** The same for records that a syntax tree gives better. This reads them from the layout. */
        read(text: string, options: CutOptions): Reading;
      }
  );

interface UnitTraits {
  /** For the picker: "Table rows", and one line about them. */
  readonly label: string;
  readonly summary?: string;
  /** For counts in messages. */
  readonly noun: readonly [singular: string, plural?: string];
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
  /** Records start with a time stamp, whose place is learnt from the text. */
  readonly isStamped?: boolean;
  /** What `auto` takes for whole records, whatever they hold. */
  readonly impliedOrder?: OrderName;
}

export interface CutOptions extends BlockOptions, Dividers {
  /** Where the records of a streaming unit begin. */
  readonly bodyStart: number;
}

/** What parts a text's records and fields, besides its line endings. */
export interface Dividers {
  /** Always set for `csv`. Absent: runs of blanks. */
  readonly delimiter?: string;
  /** For a log: where the stamp that starts an entry stands, and how it is written. */
  readonly stamps?: readonly StampPlace[];
}

export interface Streaming {
  boundaries(dividers: Dividers): BoundaryFinder;
  /** When every line is a record, which is much faster to cut. */
  readonly linesAreRecords: 'always' | 'unquoted' | 'never';
  /** A record's start can be found from any offset, so a sorted file can be searched by seeking. */
  readonly isSeekable: boolean;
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
  /** Where a line alone shows whether it starts a record or belongs to the one above: whether this one does. */
  opensRecord?(bytes: Uint8Array, start: number, end: number): boolean;
}
