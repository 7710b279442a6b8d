import { parentPort, workerData } from 'node:worker_threads';
import { serve } from './perform';

serve(workerData, (reply) => parentPort?.postMessage(reply));
