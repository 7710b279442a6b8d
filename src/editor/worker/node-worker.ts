import { parentPort, workerData } from 'node:worker_threads';
import { readGrammarFile } from '../../files/system/grammar-files';
import { useGrammarFiles } from './grammar-files';
import { serve } from './perform';

useGrammarFiles(readGrammarFile);
void serve(workerData, (reply) => parentPort?.postMessage(reply));
