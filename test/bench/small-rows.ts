// The measurements that do not scale with the size, and are no race between two commands.
import { spawnSync } from 'node:child_process';
import { CLI } from '../support/process';
import { timeActivation, timeRegions } from './activation';
import { describeCode, describeJsonArray } from './code';
import { timeEditor } from './editor';
import { describeExtension } from './extension';
import { generated } from './inputs';
import { describeViewer } from './viewer';

const STARTS = 21;

async function startUp() {
  const timed = (args) => {
    const started = performance.now();
    spawnSync(process.execPath, args, { stdio: 'ignore' });
    return performance.now() - started;
  };
  const input = generated('words', 3);
  const pairs = Array.from({ length: STARTS }, () => [timed(['-e', '']), timed([CLI, 'sort', input])]);
  const [node, ours] = [0, 1].map(
    (side) => pairs.map((pair) => pair[side]).sort((a, b) => a - b)[STARTS >> 1],
  );
  return `start: sorting three lines adds ${(ours - node).toFixed(0)} ms to Node's own ${node.toFixed(0)} ms.`;
}

async function activation(runs) {
  const times = [];
  while (times.length < runs) times.push(await timeActivation());
  const list = (part) => times.map((time) => time[part].toFixed(0)).join(', ');
  return `activation: ${list('activation')} ms, each in a new window. The first command adds ${list('firstCommand')} ms.`;
}

async function regions() {
  const { shown, stall } = await timeRegions();
  return `regions: 1,000 show as problems after ${shown.toFixed(0)} ms. The longest stall is ${stall.toFixed(0)} ms.`;
}

async function editor() {
  const { riffle, builtIn, bareReplace } = await timeEditor(generated('words', 1e6));
  return (
    `editor: 1M lines take ${riffle.toFixed(1)} s, which is ${(builtIn / riffle).toFixed(2)}× as fast as ` +
    `Sort Lines (${builtIn.toFixed(1)} s). A bare replace takes ${bareReplace.toFixed(1)} s.`
  );
}

export const SMALL_ROWS = [
  { id: 'start', describe: startUp },
  { id: 'activation', describe: activation },
  { id: 'regions', describe: regions },
  { id: 'editor', describe: editor },
  { id: 'extension', describe: describeExtension },
  { id: 'code', describe: describeCode },
  { id: 'json-array', describe: describeJsonArray },
  { id: 'viewer', describe: describeViewer },
];
