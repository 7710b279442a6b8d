import { createRequire } from 'node:module';
import type * as Threads from 'node:worker_threads';
import { reviveError, RiffleError } from '../../core/errors';
import type { Reply, Request } from './protocol';
import type { Setup } from './setup';
import { TaskRunner, type TaskName, type TaskArgs, type TaskResult } from './task-runner';

/** Tasks make little garbage, and a young generation of the usual size would count against the budget. */
const YOUNG_GENERATION_MB = 8;

interface Thread {
  readonly worker: Threads.Worker;
  readonly waiting: { resolve(result: unknown): void; reject(error: unknown): void }[];
}

/** Runs a job's tasks on worker threads, or with none, on this one. */
export class Pool {
  /** How many tasks to keep under way, so that a worker finds its next one waiting. */
  readonly depth: number;
  private readonly threads: Thread[] = [];
  private readonly local = new TaskRunner();
  private failure: Error | undefined;

  constructor(workers: number) {
    this.depth = 2 * Math.max(workers, 1);
    while (this.threads.length < workers) this.threads.push(this.startThread());
  }

  /** Sets up every thread. If one fails to, so do all later tasks. */
  prepare(setup: Setup): void {
    if (this.threads.length === 0) this.local.run('setUp', setup);
    for (const { worker, waiting } of this.threads) {
      worker.postMessage({ task: 'setUp', args: setup } satisfies Request);
      waiting.push({ resolve: () => undefined, reject: (error) => this.fail(error as Error) });
    }
  }

  run<Name extends TaskName>(task: Name, args: TaskArgs<Name>): Promise<TaskResult<Name>> {
    const result = new Promise((resolve, reject) => {
      if (this.failure) throw this.failure;
      if (this.threads.length === 0) return resolve(this.local.run(task, args));
      const thread = this.threads.reduce((least, other) =>
        other.waiting.length < least.waiting.length ? other : least,
      );
      thread.worker.postMessage({ task, args } satisfies Request);
      thread.waiting.push({ resolve, reject });
    });
    // Results are awaited in order, so this one may fail before anyone listens, or after the job has failed.
    result.catch(() => undefined);
    return result as Promise<TaskResult<Name>>;
  }

  /** Fails every task under way and every later one. */
  fail(reason: Error): void {
    this.failure ??= reason;
    for (const { waiting } of this.threads) for (const task of waiting.splice(0)) task.reject(this.failure);
  }

  /** Stops the workers, even in the middle of a pattern that backtracks for ever. */
  async close(): Promise<void> {
    await Promise.all(this.threads.map(({ worker }) => worker.terminate()));
  }

  private startThread(): Thread {
    // Loading threads takes a sixth of a small job's time, so it waits for a job that has some.
    const load = createRequire(__filename);
    const { Worker }: typeof Threads = load('node:worker_threads');
    const worker = new Worker(load.resolve('./worker'), {
      resourceLimits: { maxYoungGenerationSizeMb: YOUNG_GENERATION_MB },
      // Left to be piped to ours, these would make our standard output non-blocking.
      stdout: true,
      stderr: true,
    });
    const thread: Thread = { worker, waiting: [] };
    worker.on('message', (reply: Reply) => {
      const task = thread.waiting.shift();
      if ('result' in reply) task?.resolve(reply.result);
      else if ('fault' in reply) task?.reject(reviveError(reply.fault));
      else task?.reject(Object.assign(new Error(reply.failure.message), { code: reply.failure.code }));
    });
    worker.on('error', (error) => this.fail(crashed(error.message)));
    worker.on('exit', (code) => this.fail(crashed(`exit code ${code}`)));
    return thread;
  }
}

function crashed(cause: string): RiffleError {
  return new RiffleError('system', `A worker thread stopped (${cause}). No file was changed.`, {
    remedy: { option: 'threads', advice: 'If memory or open files ran out, lower %s.' },
  });
}
