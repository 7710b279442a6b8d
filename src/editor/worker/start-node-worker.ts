import { Worker } from 'node:worker_threads';
import type { StartWorker } from './protocol';

/** A long text becomes a string for each line, which a smaller young generation would copy again and again. */
const resourceLimits = { maxYoungGenerationSizeMb: 384 };

export function nodeWorkers(script: string): StartWorker {
  return (request, onReply, onCrash) => {
    const worker = new Worker(script, { workerData: request, resourceLimits });
    worker.on('message', onReply).on('error', (error) => onCrash(error.message));
    return () => void worker.terminate();
  };
}
