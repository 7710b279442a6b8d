import type { AlgorithmName } from '../algorithms/table';
import type { OrderName } from '../orders/table';
import type { Conventions } from './conventions';
import type { Unit } from './options';

/** Which part of a record a key is. Indexes count from 0, and `end` is exclusive. */
export type Selector =
  | { readonly kind: 'record' }
  | { readonly kind: 'field'; readonly index: number; readonly name?: string }
  | { readonly kind: 'regex'; readonly source: string }
  | { readonly kind: 'column'; readonly start: number; readonly end?: number };

export interface PlannedKey extends Conventions {
  readonly selector: Selector;
  readonly by: OrderName;
  readonly descending: boolean;
}

/** How text is cut into records, and a record into fields. */
export interface Shape {
  readonly unit: Exclude<Unit, 'auto'>;
  /** Always set for `csv`. Absent: runs of blanks. */
  readonly delimiter?: string;
}

/** Options with everything detected and every default filled in. Plain data, so that workers can share it. */
export interface Plan {
  readonly shape: Shape;
  /** At least one. */
  readonly keys: readonly PlannedKey[];
  readonly locale: string;
  readonly ignoreCase: boolean;
  readonly unique: boolean;
  readonly stable: boolean;
  readonly algorithm: AlgorithmName;
}
