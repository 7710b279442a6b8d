// Every message between a job and its workers. A worker answers tasks in the order it was given them.
import type { Fault } from '../../core/errors';
import type { Setup } from './setup';
import type { TaskName } from './tasks';

export type Request = { readonly setup: Setup } | { readonly task: TaskName; readonly order: unknown };

export type Reply =
  | { readonly result: unknown }
  | { readonly fault: Fault }
  /** An error of the system, or a defect. */
  | { readonly failure: { readonly message: string; readonly code?: string } };
