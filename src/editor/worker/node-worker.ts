import { parentPort, workerData } from 'node:worker_threads';
import { serve } from './perform';

void serve(workerData, (reply) => parentPort?.postMessage(reply));
