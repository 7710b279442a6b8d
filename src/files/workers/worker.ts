// The entry point of a worker thread.
import { parentPort } from 'node:worker_threads';
import { RiffleError } from '../../core/errors';
import { errorCode } from '../system/errors';
import type { Reply, Request } from './protocol';
import { TaskRunner } from './task-runner';

const runner = new TaskRunner();
let previous = Promise.resolve();

parentPort?.on('message', (request: Request) => {
  // A task may have to wait for a grammar to load, and replies must keep the order of the requests.
  previous = previous.then(async () => parentPort?.postMessage(await replyTo(request)));
});

async function replyTo({ task, args }: Request): Promise<Reply> {
  try {
    return { result: await runner.run(task, args) };
  } catch (error) {
    if (error instanceof RiffleError) return { fault: error.fault };
    return { failure: { message: String((error as Error).message), code: errorCode(error) } };
  }
}
