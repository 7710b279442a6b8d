import NodeMocha from 'mocha';
import { timeout } from '../../.mocharc.json';

/** In a web worker `mocha` is its browser build, which gives the constructor as a global. */
const Mocha = globalThis.Mocha ?? NodeMocha;

/** Runs, inside the extension host, the tests that `load` declares; rejects if any fails. */
export async function runSuite(load: () => void, { grep, web }: { grep?: string; web: boolean }) {
  if (web && globalThis.process?.versions?.node)
    throw new Error('The suite was to run in a web worker, not in Node.');
  const mocha = new Mocha({ reporter: 'spec', color: false, timeout, grep });
  mocha.suite.emit('pre-require', globalThis, '', mocha);
  load();
  const failures = await new Promise<number>((resolve) => mocha.run(resolve));
  if (failures > 0) throw new Error(`${failures} of the tests failed.`);
}
