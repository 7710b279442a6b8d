import { Worker } from 'node:worker_threads';
import type { StartWorker } from './protocol';

export function nodeWorkers(script: string): StartWorker {
  return (request, onReply, onCrash) => {
    const worker = new Worker(script, { workerData: request });
    worker.on('message', onReply).on('error', (error) => onCrash(error.message));
    return () => void worker.terminate();
  };
}
