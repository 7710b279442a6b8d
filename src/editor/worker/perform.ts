import { RiffleError } from '../../core/errors';
import type { Reply, Report, Request } from './protocol';
import { TASKS, type TaskName } from './table';

export function perform({ name, input }: Request, report: Report): unknown {
  const task = TASKS[name as TaskName] as (input: unknown, report: Report) => unknown;
  return task(input, report);
}

/** A worker's whole life. Any error but a RiffleError is left to crash it. */
export async function serve(request: Request, send: (reply: Reply) => void): Promise<void> {
  try {
    send({ kind: 'done', output: await perform(request, (message) => send({ kind: 'progress', message })) });
  } catch (error) {
    if (!(error instanceof RiffleError)) throw error;
    send({ kind: 'failed', fault: error.fault });
  }
}
