import { previewRanges, ranges } from '../ranges/tasks';
import { compare, picture, trace } from '../views/tasks';
import { glance } from './glance';
import { lineTool } from './line-tool';
import { check, countModes, detect, find, merge, sortEach } from './sorted-data';
import { sort } from './subject';

/**
 * The work that can run in a worker. A task is synchronous, takes and returns plain data, and imports no
 * `vscode`. Its second parameter, if it has one, reports progress.
 */
export const TASKS = {
  sort,
  glance,
  lineTool,
  detect,
  check,
  find,
  merge,
  countModes,
  sortEach,
  ranges,
  previewRanges,
  trace,
  compare,
  picture,
};

export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];
export type TaskOutput<Name extends TaskName> = ReturnType<(typeof TASKS)[Name]>;
