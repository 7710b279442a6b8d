import { availableParallelism } from 'node:os';

const WIDTH = Math.min(availableParallelism(), 8);

/**
 * An `it` for one `describe`, whose tests only wait for other processes and share nothing. While mocha waits for
 * one test, the next few are already running.
 */
export function itConcurrently() {
  const tests: { body: () => Promise<unknown>; result?: Promise<unknown> }[] = [];
  after(() => Promise.allSettled(tests.map(({ result }) => result)));

  return (title: string, body: () => Promise<unknown>) => {
    const index = tests.push({ body }) - 1;
    it(title, () => {
      for (const test of tests.slice(index, index + WIDTH)) {
        test.result ??= test.body();
        // A failure is reported when its test has its turn.
        test.result.catch(() => undefined);
      }
      return tests[index].result;
    });
  };
}
