export const DECIMAL_MARKS = ['.', ','] as const;
export const DATE_ORDERS = ['dmy', 'mdy'] as const;

export type DecimalMark = (typeof DECIMAL_MARKS)[number];
export type DateOrder = (typeof DATE_ORDERS)[number];

/** How the values of one key are written. A convention is absent when the data gave no sign of it. */
export interface Conventions {
  readonly decimal?: DecimalMark;
  readonly dateOrder?: DateOrder;
  /** `1 200` is one number. */
  readonly spacedGroups?: boolean;
  /** `(5)` is minus five. */
  readonly ledger?: boolean;
  /** `2M` is two million even without a currency. */
  readonly multipliers?: boolean;
  /** For the `list` order: the values in the wanted order. */
  readonly list?: readonly string[];
  /** The text that every value has before its number. It is no part of the key. */
  readonly stem?: string;
  /** Blanks around a text, and quotes around its first words, are no part of the key. */
  readonly unquoted?: boolean;
  /** The data, not an option, gave the convention, so a value that goes against it is refused. */
  readonly detected?: boolean;
}
