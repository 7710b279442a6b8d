// Finds each peer, or installs it where that takes no one's password.
import fs from 'node:fs';
import { availableParallelism } from 'node:os';
import path from 'node:path';
import { findOnPath, installSystemPackages, npm, run } from '../../scripts/lib/programs';
import { BENCH_FOLDER } from './inputs';

const DUCKDB = '@duckdb/node-api@1.5.6-r.1';
const DUCKDB_HOME = path.join(BENCH_FOLDER, 'duckdb');
const LOCALES = path.join(BENCH_FOLDER, 'locales');
/** GNU sort is often fastest with a small buffer, so it runs with each of these, and its best time counts. */
const BUFFERS = ['8M', '32M', '256M', '2G'];

export function need(program, systemPackage = program) {
  if (!findOnPath(program) && !installSystemPackages(systemPackage)) throw new Error(`${program} is missing`);
}

export function gnuSort(flags = '', { env = 'LC_ALL=C', buffers = BUFFERS, then = '' } = {}) {
  if (!run('sort', ['--version'], { stdio: 'pipe' }).includes('GNU')) throw new Error('GNU sort is missing');
  return buffers.map((size) => ({
    name: `sort ${flags} -S ${size}`.replace('  ', ' '),
    command: `${env} sort -s --parallel=${availableParallelism()} -S ${size} ${flags} "$@" ${then}`,
  }));
}

/** The environment for en_US.UTF-8, which is compiled into the cache, since few servers have it. */
export function englishLocale() {
  const compiled = path.join(LOCALES, 'en_US.UTF-8');
  if (!fs.existsSync(compiled)) {
    if (!fs.existsSync('/usr/share/i18n/locales/en_US') && !installSystemPackages('locales')) {
      throw new Error('the en_US locale is missing');
    }
    fs.mkdirSync(LOCALES, { recursive: true });
    run('localedef', ['-i', 'en_US', '-f', 'UTF-8', compiled]);
  }
  return `LOCPATH="${LOCALES}" LC_ALL=en_US.UTF-8`;
}

export function duckDb(query, { header }) {
  if (!fs.existsSync(path.join(DUCKDB_HOME, 'node_modules'))) {
    fs.mkdirSync(DUCKDB_HOME, { recursive: true });
    npm(['install', '--prefix', DUCKDB_HOME, '--ignore-scripts', DUCKDB], { stdio: 'pipe' });
  }
  const sql = `COPY (${query}) TO '/dev/stdout' (FORMAT csv, HEADER ${header}, USE_TMP_FILE false)`;
  const program = `require('@duckdb/node-api').DuckDBInstance.create().then((db) => db.connect()).then((db) => db.run(process.argv[1]))`;
  return [{ name: 'DuckDB', command: `cd "${DUCKDB_HOME}" && node -e "${program}" "${sql}"` }];
}
