/**
 * The work that can run in a worker. A task is synchronous, takes and returns plain data, and imports no
 * `vscode`. Its second parameter, if it has one, reports progress.
 */
export const TASKS = {
  echo: (text: string): string => text,
};

export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];
export type TaskOutput<Name extends TaskName> = ReturnType<(typeof TASKS)[Name]>;
