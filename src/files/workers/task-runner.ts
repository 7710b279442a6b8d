import type { Setup } from './setup';
import { countModes } from './tasks/count-modes';
import { IN_MEMORY_TASKS } from './tasks/in-memory';
import { mergeSlice } from './tasks/merge-slice';
import { planSamples, surveyChunk } from './tasks/plan-samples';
import { scanChunk } from './tasks/scan-chunk';
import { seekSpan } from './tasks/seek-span';
import { sliceRuns } from './tasks/slice-runs';
import { sortChunk } from './tasks/sort-chunk';
import { WorkerState } from './worker-state';

/** All the work that can be handed to a thread. Each task takes and returns plain data. */
const TASKS = {
  setUp: (setup: Setup) => new WorkerState(setup),
  planSamples,
  surveyChunk,
  sortChunk,
  sliceRuns,
  mergeSlice,
  scanChunk,
  seekSpan,
  countModes,
  ...IN_MEMORY_TASKS,
};

export type TaskName = keyof typeof TASKS;
export type TaskArgs<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];
export type TaskResult<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;

/** Runs the tasks of one job on the current thread. */
export class TaskRunner {
  /** Absent until `setUp` has run. The tasks that plan a job need none. */
  private state: WorkerState | undefined;

  run(name: TaskName, args: unknown): unknown {
    if (name === 'setUp') return void (this.state = TASKS.setUp(args as Setup));
    return (TASKS[name] as (args: unknown, state?: WorkerState) => unknown)(args, this.state);
  }
}
