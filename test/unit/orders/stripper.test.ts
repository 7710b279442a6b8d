import assert from 'node:assert/strict';
import fc from 'fast-check';
import { ORDER_NAMES } from '../../../src/core/orders/table';
import { check, sortLines } from '../text/support';
import { ascending, same } from './support';

const CODES = ['\x1b[0m', '\x1b[01;34m', '\x1b[38:5:9m', '\x1b[K', '\x1b(B', '\x1b]8;;file:///z9\x1b\\'];
const VALUES = [
  'b',
  'a b',
  '12',
  '-3.5',
  '2M',
  '1.10.0',
  '5m',
  'a.com',
  'Mon',
  '10.0.0.1',
  '2026-03-01',
  'é/ff',
];

describe('what is no part of a key', () => {
  const coloured = fc
    .tuple(fc.constantFrom(...VALUES), fc.nat(8), fc.constantFrom(...CODES), fc.constantFrom('', ...CODES))
    .map(([plain, at, code, last]) => ({ plain, text: plain.slice(0, at) + code + plain.slice(at) + last }));

  for (const by of [...ORDER_NAMES.filter((name) => name !== 'bytes'), 'auto']) {
    it(`colour codes, under ${by}`, () =>
      check(
        fc.property(fc.array(coloured), (values) => {
          const plainOf = new Map(values.map(({ text, plain }) => [text, plain]));
          assert.deepEqual(
            sortLines(
              values.map(({ text }) => text),
              { by },
            ).map((text) => plainOf.get(text)),
            sortLines(
              values.map(({ plain }) => plain),
              { by },
            ),
          );
        }),
        15,
      ));
  }

  it('colour codes count under bytes', () => ascending('bytes', ['\x1b[31mz', '\x1b[32ma', 'b']));

  it('colour codes shift no field or column', () => {
    const rows = ['\x1b[1;32m z\x1b[0m 1', ' y 2', '\x1b[31m x 3'];
    ascending('number', rows, { keys: [{ field: 2 }] });
    ascending('number', rows, { keys: [{ column: 4 }] });
  });

  it('blanks around a value', () => {
    same('number', ['-inf', '  -inf', '-inf\t']);
    same('number', ['-5', ' 5.00- ']);
    same('duration', ['90s', ' 90 ']);
    ascending('text', [' b', 'a']);
  });

  it('quotes around words, under auto', () => {
    ascending('auto', [
      "'Tis Pity She's",
      '"ash"',
      'ash tree',
      '“birch”',
      '"cedar" wood',
      ' elm',
      '«fir»',
      '`oak`',
    ]);
    ascending('text', ['"elm"', 'ash']);
  });

  it('a stem before signed numbers, under auto', () => {
    ascending('auto', ['run2_t_-2.5', 'run2_t_-0.5', 'run2_t_0.25', 'run2_t_0.5']);
    ascending('auto', ['- t2 -10', '- t2 -9', '- t2 1']);
    ascending('auto', ['t--2', 't--1', 't-3']);
    ascending('auto', ['r-1', 'r-2', 'r1']);
    ascending('auto', ['a -1', 'a -2', 'a -10']);
  });
});
