import { createRequire } from 'node:module';
import type * as Threads from 'node:worker_threads';
import { reviveError, RiffleError, type Fault } from '../../core/errors';
import type { Reply, Request } from './protocol';
import type { Setup } from './setup';
import { Performer, type TaskName, type TaskOrder, type TaskResult } from './tasks';

/** Tasks make little garbage, and a young generation of the usual size would count against the budget. */
const YOUNG_GENERATION_MB = 8;

interface Lane {
  readonly worker: Threads.Worker;
  readonly waiting: { resolve(result: unknown): void; reject(error: unknown): void }[];
}

/** Runs a job's tasks on worker threads, or with none, on this one. */
export class Pool {
  /** How many tasks to keep under way, so that a worker finds its next one waiting. */
  readonly depth: number;
  private readonly lanes: Lane[] = [];
  private readonly local = new Performer();
  private failure: Error | undefined;

  constructor(workers: number) {
    this.depth = 2 * Math.max(workers, 1);
    while (this.lanes.length < workers) this.lanes.push(this.startLane());
  }

  prepare(setup: Setup): void {
    if (this.lanes.length === 0) this.local.prepare(setup);
    for (const { worker } of this.lanes) worker.postMessage({ setup } satisfies Request);
  }

  run<Name extends TaskName>(task: Name, order: TaskOrder<Name>): Promise<TaskResult<Name>> {
    const result = new Promise((resolve, reject) => {
      if (this.failure) throw this.failure;
      if (this.lanes.length === 0) return resolve(this.local.perform(task, order));
      const lane = this.lanes.reduce((least, other) =>
        other.waiting.length < least.waiting.length ? other : least,
      );
      lane.worker.postMessage({ task, order } satisfies Request);
      lane.waiting.push({ resolve, reject });
    });
    // Results are awaited in order, so this one may fail before anyone listens, or after the job has failed.
    result.catch(() => undefined);
    return result as Promise<TaskResult<Name>>;
  }

  /** Fails every task under way and every later one. */
  fail(reason: Error): void {
    this.failure ??= reason;
    for (const { waiting } of this.lanes) for (const task of waiting.splice(0)) task.reject(this.failure);
  }

  /** Stops the workers, even in the middle of a pattern that backtracks for ever. */
  async close(): Promise<void> {
    await Promise.all(this.lanes.map(({ worker }) => worker.terminate()));
  }

  private startLane(): Lane {
    // Loading threads takes a sixth of a small job's time, so it waits for a job that has some.
    const load = createRequire(__filename);
    const { Worker }: typeof Threads = load('node:worker_threads');
    const worker = new Worker(load.resolve('./worker'), {
      resourceLimits: { maxYoungGenerationSizeMb: YOUNG_GENERATION_MB },
      // Left to be piped to ours, these would make our standard output non-blocking.
      stdout: true,
      stderr: true,
    });
    const lane: Lane = { worker, waiting: [] };
    worker.on('message', (reply: Reply) => {
      const task = lane.waiting.shift();
      if ('result' in reply) task?.resolve(reply.result);
      else if ('fault' in reply) task?.reject(reviveError(reply.fault));
      else task?.reject(Object.assign(new Error(reply.failure.message), { code: reply.failure.code }));
    });
    // A setup gets no reply, so a fault in it arrives here.
    worker.on('error', (error: Error & { fault?: Fault }) =>
      this.fail(error.fault ? reviveError(error.fault) : crashed(error.message)),
    );
    worker.on('exit', (code) => this.fail(crashed(`exit code ${code}`)));
    return lane;
  }
}

function crashed(cause: string): RiffleError {
  return new RiffleError('system', `A worker thread stopped (${cause}). No file was changed.`, {
    remedy: { option: 'threads', advice: 'If memory or open files ran out, lower %s.' },
  });
}
