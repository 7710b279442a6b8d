// Finds each peer, or installs it where that takes no one's password.
import fs from 'node:fs';
import { availableParallelism } from 'node:os';
import path from 'node:path';
import { findOnPath, installSystemPackages, npm, run } from '../../scripts/lib/programs';
import { CLI } from '../support/process';
import { BENCH_FOLDER } from './inputs';

const DUCKDB = '@duckdb/node-api@1.5.6-r.1';
const DUCKDB_HOME = path.join(BENCH_FOLDER, 'duckdb');
const LOCALES = path.join(BENCH_FOLDER, 'locales');
/** GNU sort is often fastest with a small buffer, so it runs with each of these, and its best time counts. */
const BUFFERS = ['8M', '32M', '256M', '2G'];

export function need(program, systemPackage = program) {
  if (!findOnPath(program) && !installSystemPackages(systemPackage)) throw new Error(`${program} is missing`);
}

export function gnuSort(flags = '', { name = 'sort', env = 'LC_ALL=C', buffers = BUFFERS, then = '' } = {}) {
  if (!run('sort', ['--version'], { stdio: 'pipe' }).includes('GNU')) throw new Error('GNU sort is missing');
  return buffers.map((size) => ({
    name,
    command: `${env} sort -s --parallel=${availableParallelism()} -S ${size} ${flags} "$@" ${then}`,
  }));
}

/** GNU sort under a locale such as de_DE, which is compiled into the cache, since few servers have it. */
export function gnuSortIn(locale) {
  const compiled = path.join(LOCALES, `${locale}.UTF-8`);
  if (!fs.existsSync(compiled)) {
    if (!fs.existsSync(`/usr/share/i18n/locales/${locale}`) && !installSystemPackages('locales')) {
      throw new Error(`the locale ${locale} is missing`);
    }
    fs.mkdirSync(LOCALES, { recursive: true });
    run('localedef', ['-i', locale, '-f', 'UTF-8', compiled]);
  }
  return gnuSort('', { env: `LOCPATH="${LOCALES}" LC_ALL=${locale}.UTF-8`, buffers: ['32M', '256M'] });
}

export function duckDb(query, format = 'csv, HEADER false') {
  if (!fs.existsSync(path.join(DUCKDB_HOME, 'node_modules'))) {
    fs.mkdirSync(DUCKDB_HOME, { recursive: true });
    npm(['install', '--prefix', DUCKDB_HOME, '--ignore-scripts', DUCKDB], { stdio: 'pipe' });
  }
  const sql = `COPY (${query}) TO '/dev/stdout' (FORMAT ${format}, USE_TMP_FILE false)`;
  const program = `require('@duckdb/node-api').DuckDBInstance.create().then((db) => db.connect()).then((db) => db.run(process.argv[1]))`;
  return [{ name: 'DuckDB', command: `cd "${DUCKDB_HOME}" && node -e "${program}" "${sql}"` }];
}

export const riffle = (args, name = 'Riffle') => ({
  name,
  command: `"${process.execPath}" "${CLI}" ${args} "$@"`,
});
