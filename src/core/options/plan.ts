import type { AlgorithmName } from '../algorithms/table';
import type { Conventions } from '../orders/conventions';
import type { OrderName } from '../orders/table';
import type { Shape } from '../units/table';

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
