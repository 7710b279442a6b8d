import { planSamples } from '../planning/plan-samples';
import { mergeSlice } from '../runs/merge-slice';
import { sliceRuns } from '../runs/slices';
import { sortChunk } from '../runs/sort-chunk';
import { scanChunk } from '../sorted/scan-chunk';
import { seekSpan } from '../sorted/seek-span';
import { checkWhole, findInWhole, mergeWhole, sortWhole, traceWhole } from '../whole/tasks';
import type { Setup } from './setup';
import { Workshop } from './workshop';

/** All the work that can be handed to a thread. Each task takes and returns plain data. */
const TASKS = {
  planSamples,
  sortChunk,
  sliceRuns,
  mergeSlice,
  scanChunk,
  seekSpan,
  sortWhole,
  mergeWhole,
  checkWhole,
  findInWhole,
  traceWhole,
};

export type TaskName = keyof typeof TASKS;
export type TaskOrder<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];
export type TaskResult<Name extends TaskName> = ReturnType<(typeof TASKS)[Name]>;

/** Performs the tasks of one job on the thread that it is on. */
export class Performer {
  /** Absent until the job has been planned; the tasks that come before that take no workshop. */
  private workshop: Workshop | undefined;

  prepare(setup: Setup): void {
    this.workshop = new Workshop(setup);
  }

  perform(name: TaskName, order: unknown): unknown {
    return (TASKS[name] as (order: unknown, workshop?: Workshop) => unknown)(order, this.workshop);
  }
}
