import assert from 'node:assert/strict';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import fc from 'fast-check';
import { ORDER_NAMES, type OrderName } from '../../src/core/orders/table';
import { sortText } from '../../src/core/sort/sort-text';
import { useFolder } from '../support/folder';
import { riffle } from '../support/riffle';

const { sortFile } = createRequire(__filename)('../../dist/index.js');

const RECORDS = 1000;
/** More than the smallest budget holds, so that it spills. */
const SPILLING_LENGTH = 80_000;
const BUDGETS = [{}, { memory: '64K', threads: 1 }, { memory: '64K', threads: 2 }];
const VARIANTS = [
  { flags: [], options: {} },
  { flags: ['-r'], options: { order: 'desc' } },
  { flags: ['-u'], options: { unique: true } },
  { flags: ['-r', '-u'], options: { order: 'desc', unique: true } },
] as const;

const spelled = (...parts: (string[] | number)[]) =>
  fc
    .tuple(
      ...parts.map((part) => (Array.isArray(part) ? fc.constantFrom(...part) : fc.nat(part).map(String))),
    )
    .map((chosen) => chosen.join(''));
const words = spelled(['', 'a', 'A', 'é', 'pad', 'Straße', 'Ж', '中', '😀'], ['', '-', ' ', '0', ': '], 40, [
  '',
  'b',
  'e\u0301',
]);

/** Values with many ties, which are spelled in different ways so that their order shows. */
const VALUES: Record<OrderName | 'auto', fc.Arbitrary<string>> = {
  text: words,
  bytes: words,
  natural: words,
  name: words,
  length: words,
  number: spelled(['', '-', '$', '0'], 200, ['', '.5', '.50', 'e2', '00000000000000000001']),
  size: spelled(200, ['', '.5'], ['', 'K', ' KiB', 'kB', 'M', ' GB']),
  version: spelled(['', 'v'], 3, ['.'], 12, ['', '.0', '.1'], ['', '-rc.2', '-rc.10', '+5']),
  date: spelled(['2026-03-25', '25/03/2026', '01/04/2026', '1 Apr 2026'], [' 1'], 9, [
    ':00',
    ':30:00.5',
    ':00 +0100',
  ]),
  ip: spelled(['9.0.0.', '10.0.0.', '::', '2001:db8::'], 200, ['', '/24', '/32']),
  duration: spelled(['', '-'], 200, ['', '.5'], ['ms', 's', ' min', 'h30m', ':00']),
  hex: spelled(['', '0x', '00'], 99, ['', 'a', 'FF']),
  host: spelled(
    ['', 'https://', 'jo@'],
    ['www', 'WWW', 'db'],
    20,
    ['.a.com', '.b.com', '.a.org'],
    ['', '/x'],
  ),
  path: spelled(['a', 'A', 'é', '中'], ['/', '\\', '-'], 40, ['', '/b', '.txt']),
  list: spelled(['Mon', 'tuesday', 'SUN', 'May', 'info', 'Error'], [' '], 9),
  auto: spelled(['', '-'], 500, ['', '.5', '.50']),
};

/** How each unit holds a value, and where its key then is. */
const UNITS = {
  line: { record: (value, i) => `${value}${i % 7 ? '' : '\r'}\n` },
  csv: {
    top: 'Title\n\nnote;value\n',
    key: 'value',
    record: (value, i) => `${i % 5 ? i : `"a;\n""${i}"""`};${value}\n`,
  },
  log: {
    top: 'Banner\n',
    key: '/<(.*)>/',
    record: (value, i) => `2026-01-01 10:00:00 <${value}> ${i}\n${i % 3 ? '' : '  at f\n'}`,
  },
  block: { record: (value, i) => `${i % 9 ? '' : '# note\n'}${value.trim()}\n  child ${i}\n` },
  paragraph: { record: (value, i) => `${value}\n${i % 2 ? 'more\n' : ''}\n` },
  item: { record: (value, i) => `${value}${i % 100 === 99 ? '\n' : '; '}` },
} satisfies Record<string, { top?: string; key?: string; record: (value: string, i: number) => string }>;

interface Run {
  variant: (typeof VARIANTS)[number];
  budget: (typeof BUDGETS)[number];
}

let turn = 0;

async function assertOneResult(folder, unit: keyof typeof UNITS, by: keyof typeof VALUES, runs: Run[]) {
  const { top = '', key, record } = { top: undefined, key: undefined, ...UNITS[unit] };
  const value = fc.oneof(
    { arbitrary: VALUES[by], weight: 40 },
    { arbitrary: fc.constantFrom('', 'n/a'), weight: 1 },
  );
  const body = fc.sample(value, { seed: 20260301, numRuns: RECORDS }).map(record).join('');
  const spills = runs.some(({ budget }) => budget.memory);
  const input = top + body.repeat(spills ? Math.ceil(SPILLING_LENGTH / body.length) : 1);
  const keys = key ? [key.startsWith('/') ? { regex: key.slice(1, -1) } : { field: key }] : undefined;
  const file = folder.write('in.txt', input);

  async function byCommand({ variant, budget }: Run) {
    const flags = Object.entries({ unit, by, key, ...budget }).flatMap(([name, value]) =>
      value ? [`--${name}`, String(value)] : [],
    );
    const { status, stdout, stderr } = await riffle(['sort', file, ...flags, ...variant.flags]);
    assert.equal(status, 0, stderr);
    return stdout;
  }

  async function byLibrary({ variant, budget }: Run, output: string) {
    await sortFile(file, output, { unit, by, keys, ...variant.options, ...budget });
    return fs.readFileSync(output, 'utf8');
  }

  // Both run the same engine, and a process costs more than its sort, so the command takes one run in turn.
  const commandRun = runs[turn++ % runs.length];
  const results = Promise.all(
    runs.map((run, i) => (run === commandRun ? byCommand(run) : byLibrary(run, folder.at(`${i}.out`)))),
  );
  const expected = runs.map(({ variant }) => sortText(input, { unit, by, keys, ...variant.options }).text);
  for (const [i, text] of (await results).entries()) {
    assert.notEqual(expected[i], input);
    assert.ok(text === expected[i], `${JSON.stringify(runs[i])} differs from the sort in memory`);
  }
}

describe('one result in memory and on disk', () => {
  const folder = useFolder();
  const orders = [...ORDER_NAMES, 'auto'] as const;
  (['line', 'csv', 'log'] as const).forEach((unit, shift) => {
    // The budgets take turns, so that over the three units each order meets every variant at every budget.
    const runs = VARIANTS.map((variant, i) => ({ variant, budget: BUDGETS[(i + shift) % BUDGETS.length] }));
    for (const by of orders) it(`${unit} by ${by}`, () => assertOneResult(folder, unit, by, runs));
  });

  (['block', 'paragraph', 'item'] as const).forEach((unit, shift) => {
    // These are sorted in memory by the command too, so one variant for each order is enough.
    orders.forEach((by, i) => {
      const runs = [{ variant: VARIANTS[(i + shift) % VARIANTS.length], budget: {} }];
      it(`${unit} by ${by}`, () => assertOneResult(folder, unit, by, runs));
    });
  });
});
