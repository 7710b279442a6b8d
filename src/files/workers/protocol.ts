// Every message between a job and its workers. A worker answers tasks in the order it was given them.
import type { Fault } from '../../core/errors';
import type { TaskName } from './task-runner';

export interface Request {
  readonly task: TaskName;
  readonly args: unknown;
}

export type Reply =
  | { readonly result: unknown }
  | { readonly fault: Fault }
  /** An error of the system, or a defect. */
  | { readonly failure: { readonly message: string; readonly code?: string } };
