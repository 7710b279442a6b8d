// What a worker of the file engine starts from in a build. The bundle is that of ./files/workers/worker.ts.
import { loadBundle } from './bytecode';

loadBundle(__dirname, 'tasks');
