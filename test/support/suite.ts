import Mocha from 'mocha';
import { timeout } from '../../.mocharc.json';

/** Runs, inside the extension host, the tests that `load` declares; rejects if any fails. */
export async function runSuite(load: () => void, grep?: string) {
  const mocha = new Mocha({ reporter: 'spec', color: false, timeout, grep });
  mocha.suite.emit('pre-require', globalThis, '', mocha);
  load();
  const failures = await new Promise<number>((resolve) => mocha.run(resolve));
  if (failures > 0) throw new Error(`${failures} of the tests failed.`);
}
