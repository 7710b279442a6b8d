// Every message between the editor and a page.
import type { AlgorithmName } from '../core/algorithms/table';
import type { RangePicture } from '../core/ranges/picture';
import type { Comparison } from '../core/trace/comparison';
import type { Trace } from '../core/trace/trace';

/** What a person can change on the trace's page. */
export interface TraceChoice {
  readonly algorithm: AlgorithmName;
  readonly stable: boolean;
  readonly search?: string;
}

export interface TraceContent {
  readonly page: 'trace';
  readonly trace: Trace;
  readonly choice: TraceChoice;
  /** Those that fit the records. */
  readonly algorithms: readonly { readonly name: AlgorithmName; readonly label: string }[];
}

export interface ComparisonContent {
  readonly page: 'comparison';
  readonly comparison: Comparison;
}

export interface RangesContent {
  readonly page: 'ranges';
  readonly picture: RangePicture;
}

/** `notes` say where the text came from, if that is not plain. */
export type Content = (TraceContent | ComparisonContent | RangesContent) & {
  readonly notes: readonly string[];
};

export type Translations = Readonly<Record<string, string>>;

export type ToPage =
  | { readonly kind: 'show'; readonly content: Content; readonly translations?: Translations }
  /** Why the last request was not met. */
  | { readonly kind: 'problem'; readonly message: string };

export type FromPage =
  | { readonly kind: 'ready' }
  | { readonly kind: 'retrace'; readonly choice: TraceChoice }
  | { readonly kind: 'openText' }
  | { readonly kind: 'sort' | 'watch'; readonly algorithm: AlgorithmName }
  /** `line` counts from 1. */
  | { readonly kind: 'reveal'; readonly line: number };
