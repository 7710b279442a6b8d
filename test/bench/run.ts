// Times Riffle against its peers, and prints a Markdown table: npm run bench -- [SIZE] [ROW]... [--runs N]
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { main } from '../../scripts/lib/programs';
import { parseMemory } from '../../src/core/options/memory';
import { BENCH_FOLDER } from './inputs';
import { fastest, measure, shell } from './measure';
import { need } from './peers';
import { LARGE, riffle, ROWS, type Row } from './rows';
import { SMALL_ROWS } from './small-rows';

/** The size of `words`, to which the other inputs are in proportion. */
const STANDARD_SIZE = parseMemory('300M');
const LARGE_SIZE = parseMemory('3000M');

const print = (...cells) =>
  console.log(`| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`);
const seconds = (run) => `${run.seconds.toFixed(2)} s`;
const sameBytes = (ours, theirs) => shell('cmp "$1" "$2"', ours, theirs);

async function race(row: Row, size: number, runs: number) {
  let peers;
  try {
    peers = row.peers();
  } catch (error) {
    return print(row.id, row.work, `not run: ${error.message.split('\n')[0]}`);
  }
  const inputs = row.inputs((count) => Math.round((count * size) / STANDARD_SIZE));
  const outputs = ['ours', 'theirs'].map((name) => path.join(BENCH_FOLDER, `${name}.out`));
  shell('cat "$@" > /dev/null', ...inputs);
  const [ours, theirs] = [[], []];
  for (let run = 0; run < runs; run++) {
    ours.push(measure(riffle(row.args), inputs, outputs[0]));
    for (const peer of peers) theirs.push(measure(peer, inputs, outputs[1]));
    peers = peers.filter(({ name }) => name === fastest(theirs).name);
  }
  try {
    await (row.agree ?? sameBytes)(...outputs);
  } catch {
    throw new Error(`${row.id}: the results differ. They are ${outputs.join(' and ')}.`);
  }
  for (const output of outputs) fs.rmSync(output);
  const megabytes = inputs.reduce((sum, input) => sum + fs.statSync(input).size, 0) / 2 ** 20;
  const peak = Math.max(...ours.map((run) => run.megabytes));
  const [our, their] = [ours, theirs].map(fastest);
  const ratio = `${(their.seconds / our.seconds).toFixed(2)}×`;
  const work = `${row.work}, ${megabytes.toFixed(0)} MB`;
  print(row.id, work, `\`${their.name}\``, seconds(their), seconds(our), ratio, `${peak.toFixed(0)} MB`);
}

main(async () => {
  const { values, positionals } = parseArgs({
    options: { runs: { type: 'string', default: '3' } },
    allowPositionals: true,
  });
  const runs = Number(values.runs);
  const size = positionals.map(parseMemory).find(Boolean);
  const ids = positionals.filter((word) => !parseMemory(word));
  const known = [...ROWS, ...SMALL_ROWS].map(({ id }) => id);
  const unknown = ids.find((id) => !known.includes(id));
  if (unknown) throw new Error(`${unknown} is neither a size, such as 3G, nor one of ${known.join(', ')}.`);
  const isChosen = ({ id }) => ids.length === 0 || ids.includes(id);

  need('time');
  console.log(`${os.availableParallelism()} cores of ${os.cpus()[0].model}, Node ${process.versions.node}\n`);
  print('Row', 'Work', 'Peer', "Peer's time", 'Riffle', 'Speed-up', 'Peak memory');
  print(...Array(7).fill('---'));
  for (const row of ROWS.filter(isChosen)) {
    await race(row, size ?? (row === LARGE ? LARGE_SIZE : STANDARD_SIZE), runs);
  }
  for (const row of SMALL_ROWS.filter(isChosen)) console.log(`\n${await row.describe(runs)}`);
});
