import type { AlgorithmName } from '../algorithms/table';
import type { OrderName } from '../orders/table';
import type { DateOrder, DecimalMark, Unit } from './options';

/** Which part of a record a key is. Indexes count from 0, and `end` is exclusive. */
export type Selector =
  | { readonly kind: 'record' }
  | { readonly kind: 'field'; readonly index: number; readonly name?: string }
  | { readonly kind: 'regex'; readonly source: string }
  | { readonly kind: 'column'; readonly start: number; readonly end?: number };

/** How the values of one key are written. A convention is absent when the data gave no sign of it. */
export interface Conventions {
  readonly decimal?: DecimalMark;
  readonly dateOrder?: DateOrder;
}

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
