// Times Riffle against its peers, and prints a Markdown table: npm run bench -- [SIZE] [ROW]... [--skip ROW]... [--runs N] [--prepare]
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { main } from '../../scripts/lib/programs';
import { parseMemory } from '../../src/core/options/memory';
import { BENCH_FOLDER } from './inputs';
import { fastest, measure, shell } from './measure';
import { need, riffle } from './peers';
import type { Row } from './row';
import { LARGE, ROWS } from './rows';
import { SMALL_ROWS } from './small-rows';

/** The size of `words`, to which the other inputs are in proportion. */
const STANDARD_SIZE = parseMemory('300M');
const LARGE_SIZE = parseMemory('3000M');

/** No further round begins once a row has run this long, so that a slow peer does not hold up the rest. */
const ROW_SECONDS = 25;

const print = (...cells) => console.log(`| ${cells.join(' | ')} |`);
const totalSeconds = (runs) => runs.reduce((sum, { seconds }) => sum + seconds, 0);
const sameBytes = (ours, theirs) => shell('cmp "$1" "$2"', ours, theirs);

/** A row that fails does not stop the others. */
function failure(error) {
  process.exitCode = 1;
  return `failed: ${error.message.split('\n')[0]}`;
}

async function race(row: Row, size: number, runs: number) {
  let peers = row.peers();
  const lines = (count) => Math.round((count * size) / STANDARD_SIZE);
  const inputs = row.inputs(lines);
  const peerInputs = row.peerInputs?.(lines) ?? inputs;
  if (runs === 0) return print(row.id, row.work, 'ready');
  const outputs = ['ours', 'theirs'].map((name) => path.join(BENCH_FOLDER, `${name}.out`));
  shell('cat "$@" > /dev/null', ...inputs, ...peerInputs);
  const [ours, theirs] = [[], []];
  for (let run = 0; run < runs && totalSeconds([...ours, ...theirs]) < ROW_SECONDS; run++) {
    ours.push(measure(riffle(row.args), inputs, outputs[0]));
    for (const peer of peers) theirs.push(measure(peer, peerInputs, outputs[1]));
    peers = peers.filter(({ command }) => command === fastest(theirs).command);
  }
  try {
    await (row.agree ?? sameBytes)(...outputs, ...inputs);
  } catch {
    throw new Error(`the results differ: ${outputs.join(' and ')}`);
  }
  for (const output of outputs) fs.rmSync(output);
  const peak = Math.max(...ours.map((run) => run.megabytes));
  const [our, their] = [ours, theirs].map(fastest);
  const ratio = `${(their.seconds / our.seconds).toFixed(2)}×`;
  print(row.id, row.work, their.name, our.seconds.toFixed(2), ratio, peak.toFixed(0));
}

main(async () => {
  const { values, positionals } = parseArgs({
    options: {
      runs: { type: 'string', default: '3' },
      prepare: { type: 'boolean' },
      skip: { type: 'string', multiple: true },
    },
    allowPositionals: true,
  });
  const runs = values.prepare ? 0 : Number(values.runs);
  const size = positionals.map(parseMemory).find(Boolean);
  const ids = positionals.filter((word) => !parseMemory(word));
  const known = [...ROWS, ...SMALL_ROWS].map(({ id }) => id);
  const unknown = [...ids, ...(values.skip ?? [])].find((id) => !known.includes(id));
  if (unknown) throw new Error(`${unknown} is neither a size, such as 3G, nor one of ${known.join(', ')}.`);
  const isChosen = ({ id }) => (ids.length === 0 || ids.includes(id)) && !values.skip?.includes(id);

  need('time');
  console.log(`${os.availableParallelism()} cores of ${os.cpus()[0].model}, Node ${process.versions.node}\n`);
  print('Row', 'Work', 'Peer', 'Seconds', 'Speed-up', 'Peak MB');
  print(...Array(6).fill('---'));
  for (const row of ROWS.filter(isChosen)) {
    await race(row, size ?? (row === LARGE ? LARGE_SIZE : STANDARD_SIZE), runs).catch((error) =>
      print(row.id, row.work, failure(error)),
    );
  }
  if (runs === 0) return;
  for (const row of SMALL_ROWS.filter(isChosen)) {
    console.log(`\n${await row.describe(runs).catch((error) => `${row.id} ${failure(error)}`)}`);
  }
});
