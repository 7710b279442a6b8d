// For every unit: each line of the inputs is in the result, or a stated rule has dropped it, and no line is invented.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { UNIT_NAMES, type UnitName } from '../../../src/core/units/table';
import { mergeFiles, sortFiles } from '../../../src/files';
import { useFolder } from '../../support/folder';
import { check } from '../text/support';
import { collected } from './collected';

/** Few, so that they tie, and some that only a guessed or a chosen order takes as equal. */
const VALUES = ['1', '2.5', '2.50', '10', '-3', 'pear', 'Pear', 'élan', 'n/a'];

interface Writing {
  /** What an input may start with. `n` tells the inputs apart. */
  tops(n: number): string[];
  /** `id` tells records of one value apart, and a `style` from 0 to 3 varies their form. */
  record(value: string, id: number, style: number): string;
  options?: object;
}

const WRITINGS: Record<UnitName, Writing> = {
  line: { tops: () => [''], record: (value, _, style) => `${value}\n${style ? '' : '\n'}` },
  csv: {
    tops: (n) => ['value,note\n', `Title ${n}\n\nvalue,note\n`, 'sep=,\nvalue,note\n'],
    record: (value, id, style) =>
      [`${value},"a\nb ${id}"\n`, `"${value}",#${id}\n`, `${value},${id}\n\n`, `${value}\n`][style],
    options: { keys: [{ field: 'value' }], header: undefined },
  },
  log: {
    tops: (n) => ['', 'Banner\n', `Banner ${n}\n\n`],
    record: (value, id, style) => `2026-01-01 10:00:0${style} ${value}\n${style % 2 ? `  at ${id}\n` : ''}`,
    options: { keys: [{ field: 3 }] },
  },
  block: {
    tops: (n) => ['', '# Licence\n\n', `# Licence ${n}\n\n`],
    record: (value, id, style) =>
      [`# about ${id}\n${value}\n`, `${value}\n  child ${id}\n`, `${value}\n\n`, `${value}\n`][style],
  },
  paragraph: {
    tops: () => ['', '\n'],
    record: (value, _, style) => `${value}\n${style % 2 ? `${value}\n` : ''}\n`,
  },
  item: { tops: () => [''], record: (value, _, style) => `${value}${style ? '; ' : '\n'}` },
};

const RUNS = 40;

const inputs = fc.array(
  fc.record({
    top: fc.nat(),
    records: fc.array(fc.tuple(fc.constantFrom(...VALUES), fc.nat(3)), { maxLength: 8 }),
    isCrlf: fc.boolean(),
    isUnended: fc.boolean(),
  }),
  { minLength: 1, maxLength: 3 },
);
const settings = fc.record(
  {
    by: fc.constantFrom('auto', 'text', 'bytes', 'number'),
    order: fc.constantFrom('asc', 'desc'),
    header: fc.constant(1),
    footer: fc.constant(1),
    withinParagraphs: fc.constant(true),
    unique: fc.constant(true),
  },
  { requiredKeys: ['by', 'order'] },
);

/** The lines of a text that are not blank. Items are counted like lines. */
const piecesOf = (text) => text.split(/\r?\n|[;,] /).filter(Boolean);

/** What is left of `pieces` when each of `others` has been taken out once. */
function without(pieces, others) {
  const rest = [...others];
  return pieces.filter((piece) => !rest.includes(piece) || !rest.splice(rest.indexOf(piece), 1));
}

function write(unit: UnitName, { top, records, isCrlf, isUnended }, n) {
  const { tops, record } = WRITINGS[unit];
  const written = records.map(([value, style], i) => ({ value, text: record(value, 100 * n + i, style) }));
  const whole =
    tops(n).at(top % tops(n).length) +
    written
      .map(({ text }) => text)
      .join('')
      .replace(/; $/, '\n');
  const text = (isUnended ? whole.replace(/\n$/, '') : whole).replaceAll('\n', isCrlf ? '\r\n' : '\n');
  return { text, records: written };
}

function assertAccountedFor(written, options, { text, notes, records, written: kept }) {
  const given = written.flatMap((input) => piecesOf(input.text));
  const result = piecesOf(text);
  assert.deepEqual(without(result, given), [], 'invented');
  if (!options.unique) assert.equal(kept, records);

  const note = notes.join('; ');
  const all = written.flatMap((input) => input.records);
  const isSameKey = (a, b) => a === b || (options.by === 'number' && Number(a) === Number(b));
  const survives = (record) => piecesOf(record.text).every((piece) => result.includes(piece));
  const rules = [
    // A later input's top, which the note quotes, or names as a repeat.
    (piece) => [...note.matchAll(/"(.*?)"/g)].some(([, quoted]) => quoted.includes(piece)),
    (piece) => /left out/.test(note) && result.includes(piece),
    // A record that `unique` has dropped for another of its key.
    (piece) =>
      kept < records &&
      all.some(
        (record) =>
          piecesOf(record.text).includes(piece) &&
          all.some((other) => isSameKey(other.value, record.value) && survives(other)),
      ),
  ];
  const unexplained = without(given, result).filter((piece) => !rules.some((rule) => rule(piece)));
  // The note quotes the first few that it left out, and counts the rest.
  const counted = Number(/left out .* and (\d+) more/.exec(note)?.[1] ?? 0);
  assert.ok(new Set(unexplained).size <= counted, `lost ${unexplained.join(', ')} (${note})`);
}

describe('nothing is lost', () => {
  const folder = useFolder();

  for (const unit of UNIT_NAMES) {
    for (const [name, job] of Object.entries({ sort: sortFiles, merge: mergeFiles })) {
      it(`in a ${name} of the unit ${unit}`, async () => {
        const isMerge = job === mergeFiles;
        let refusals = 0;
        await check(
          fc.asyncProperty(inputs, settings, async (drawn, chosen) => {
            const options = {
              ...chosen,
              unit,
              ...WRITINGS[unit].options,
              ...(isMerge && { withinParagraphs: false }),
            };
            const written = drawn.map((input, n) => write(unit, input, n));
            const files = written.map(({ text }, n) => folder.write(`${n}.txt`, text));
            try {
              if (isMerge) {
                for (const [n, file] of files.entries()) {
                  await sortFiles([file], file, options);
                  written[n].text = folder.read(`${n}.txt`);
                }
              }
              assertAccountedFor(written, options, await collected((output) => job(files, output, options)));
            } catch (error) {
              // A refusal loses nothing.
              if (error.name !== 'RiffleError') throw error;
              refusals++;
            }
          }),
          RUNS,
        );
        assert.ok(refusals < RUNS / 2, `${refusals} runs were refused`);
      });
    }
  }
});
