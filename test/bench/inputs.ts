// The benchmark's inputs. They are seeded, so each is made once and kept.
import fs from 'node:fs';
import path from 'node:path';
import { cache } from '../../scripts/lib/project';
import { seeded } from '../support/lines';
import { shell } from './measure';

export const BENCH_FOLDER = path.join(cache, 'bench');

const SYLLABLES = 'ka ri to mu ne sha lo vi pe dra zu en or ti qua bel nor ast ing ter'.split(' ');
const BATCH = 20_000;

function lineMakers() {
  const { below, pick } = seeded(12345);
  const words = Array.from({ length: 50_000 }, () =>
    Array.from({ length: 2 + below(3) }, () => pick(SYLLABLES)).join(''),
  );
  const word = () => pick(words);
  const stamp = () => new Date(1.7e12 + below(2_592_000) * 1000 + below(1000)).toISOString();
  return {
    words: () => `${word()} ${word()} ${word()} ${below(100_000)}`,
    few() {
      const first = 3 * below(100);
      return words.slice(first, first + 3).join(' ');
    },
    csv: () => `${word()},${word()},${word()},${below(100_000)}`,
    log: () =>
      `${stamp()} ${pick(['INFO', 'WARN', 'ERROR'])} /api/${word()}/${below(10_000)} ${word()} ${word()} took=${below(5000)}ms`,
    number: () => `${below(2) ? '-' : ''}${below(100_000_000)}.${below(1000)}`,
    bed() {
      const start = below(200_000_000);
      return `chr${1 + below(22)}\t${start}\t${start + 1 + below(500)}`;
    },
    ip: () => `${1 + below(222)}.${below(256)}.${below(256)}.${below(256) & 240}/28`,
  };
}

function kept(name, make) {
  const file = path.join(BENCH_FOLDER, name);
  if (!fs.existsSync(file)) {
    fs.mkdirSync(BENCH_FOLDER, { recursive: true });
    make(`${file}.part`);
    fs.renameSync(`${file}.part`, file);
  }
  return file;
}

export function generated(kind, count) {
  return kept(`${kind}-${count}.${kind === 'csv' ? 'csv' : 'txt'}`, (file) => {
    const makeLine = lineMakers()[kind];
    fs.writeFileSync(file, kind === 'csv' ? 'a,b,c,n\n' : '');
    for (let left = count; left > 0; left -= BATCH) {
      fs.appendFileSync(file, `${Array.from({ length: Math.min(left, BATCH) }, makeLine).join('\n')}\n`);
    }
  });
}

/** What a shell command makes of a file, which it reads from its standard input. */
export function derived(source, label, command) {
  return kept(`${label}-${path.basename(source)}`, (file) => shell(`< "$1" ${command} > "$2"`, source, file));
}
