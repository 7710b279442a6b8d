// The entry point of a worker thread.
import { parentPort } from 'node:worker_threads';
import { RiffleError } from '../../core/errors';
import { errorCode } from '../system/errors';
import type { Reply, Request } from './protocol';
import { TaskRunner } from './task-runner';

const runner = new TaskRunner();

parentPort?.on('message', (request: Request) => parentPort?.postMessage(replyTo(request)));

function replyTo({ task, args }: Request): Reply {
  try {
    return { result: runner.run(task, args) };
  } catch (error) {
    if (error instanceof RiffleError) return { fault: error.fault };
    return { failure: { message: String((error as Error).message), code: errorCode(error) } };
  }
}
