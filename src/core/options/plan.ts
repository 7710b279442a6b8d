import type { AlgorithmName } from '../algorithms/table';
import type { Conventions } from '../orders/conventions';
import type { Calendar } from '../orders/stamps/stamp';
import type { OrderName } from '../orders/table';
import type { Shape } from '../units/table';

/** Which part of a record a key is. Indexes count from 0, and `end` is exclusive. */
export type Selector =
  | { readonly kind: 'record' }
  | { readonly kind: 'field'; readonly index: number; readonly name?: string }
  /** `isImplied`: no key was given, and this member stands for the whole record. */
  | { readonly kind: 'member'; readonly path: string; readonly isImplied?: boolean }
  | { readonly kind: 'regex'; readonly source: string }
  | { readonly kind: 'column'; readonly start: number; readonly end?: number };

export interface PlannedKey extends Conventions, Calendar {
  readonly selector: Selector;
  readonly by: OrderName;
  readonly descending: boolean;
  /** `auto` chose the order. */
  readonly isGuessed?: boolean;
}

/** Options with everything detected and every default filled in. Plain data, so that workers can share it. */
export interface Plan {
  readonly shape: Shape;
  /** At least one. */
  readonly keys: readonly PlannedKey[];
  readonly locale: string;
  readonly ignoreCase: boolean;
  /** Of records with equal keys, only the first is kept. */
  readonly unique: boolean;
  /** What the option `unique` means under a guessed order. A `RepeatFilter` applies it to the sorted records. */
  readonly dropsRepeats?: boolean;
  readonly stable: boolean;
  readonly algorithm: AlgorithmName;
}
