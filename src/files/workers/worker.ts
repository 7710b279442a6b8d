// The entry point of a worker thread.
import { parentPort } from 'node:worker_threads';
import { RiffleError } from '../../core/errors';
import { errorCode } from '../system-errors';
import type { Reply, Request } from './protocol';
import { Performer } from './tasks';

const performer = new Performer();

parentPort?.on('message', (request: Request) => {
  if ('setup' in request) performer.prepare(request.setup);
  else parentPort?.postMessage(replyTo(request));
});

function replyTo({ task, order }: Extract<Request, { task: unknown }>): Reply {
  try {
    return { result: performer.perform(task, order) };
  } catch (error) {
    if (error instanceof RiffleError) return { fault: error.fault };
    return { failure: { message: String((error as Error).message), code: errorCode(error) } };
  }
}
