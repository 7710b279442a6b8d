// Every message between the editor and the viewer's page.
import type { Span } from '../../core/span';
import type { ViewOrder, ViewOutline, ViewQuery, ViewRow } from '../../core/view';
import type { Translations } from '../protocol';

/** What has been learnt by reading the file up to `offset`. */
export interface Indexed {
  readonly offset: number;
  readonly encoding: string;
  /** Present once all are counted. */
  readonly lines?: number;
}

export type ToViewer =
  /** The file was opened, or opened again because it changed. */
  | { readonly kind: 'opened'; readonly outline: ViewOutline; readonly translations?: Translations }
  /** Why there is nothing to show. */
  | { readonly kind: 'failed'; readonly message: string; readonly translations?: Translations }
  /** Answers `read`. If the rows cannot be read, `opened` or `failed` comes instead. */
  | { readonly kind: 'rows'; readonly id: number; readonly rows: readonly ViewRow[] }
  | ({ readonly kind: 'indexed' } & Indexed)
  /** Without an order, the file is not sorted. `isResult`: a click in the viewer sorted it. */
  | { readonly kind: 'sorted'; readonly order?: ViewOrder; readonly isResult: boolean }
  /** Answers `find`. */
  | { readonly kind: 'found'; readonly rows?: Span; readonly note: string; readonly isLine?: boolean };

export type FromViewer =
  | { readonly kind: 'ready' }
  /** Asks for the row that holds an offset, and `reach` rows on each side of it. */
  | { readonly kind: 'read'; readonly id: number; readonly offset: number; readonly reach: number }
  | { readonly kind: 'find'; readonly query: ViewQuery }
  | { readonly kind: 'stopFinding' }
  /** Without a column, by whole lines. */
  | { readonly kind: 'sort'; readonly column?: number }
  | { readonly kind: 'copy' | 'openInEditor'; readonly rows: Span };
