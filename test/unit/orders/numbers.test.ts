import assert from 'node:assert/strict';
import fc from 'fast-check';
import { sortText } from '../../../src/core/sort/sort-text';
import { check, lines, sign, sortLines, soup } from '../text/support';
import { ascending, same, unreadable } from './support';

const digits = (minLength) =>
  fc.string({ unit: fc.constantFrom(...'00123456789'), minLength, maxLength: 30 });
const exponent = fc.oneof(fc.constant(0), fc.integer({ min: -90, max: 90 }));
const decimal = fc
  .tuple(fc.constantFrom('', '-', '+'), digits(1), digits(0), exponent)
  .map(([mark, whole, fraction, power]) => ({
    text: `${mark}${whole}${fraction && `.${fraction}`}${power ? `e${power}` : ''}`,
    value: BigInt(mark + whole + fraction) * 10n ** BigInt(200 + power - fraction.length),
  }));
const notes = (values) => sortText(lines(values), { by: 'number' }).summary.notes;

describe('the number order', () => {
  for (const [order, direction] of [
    ['asc', 1],
    ['desc', -1],
  ] as const) {
    it(`agrees with exact arithmetic, ${order}`, () =>
      check(
        fc.property(fc.array(decimal), (numbers) => {
          const expected = numbers
            .toSorted((a, b) => direction * sign(a.value, b.value))
            .map(({ text }) => text);
          assert.deepEqual(
            sortLines(
              numbers.map(({ text }) => text),
              { by: 'number', order },
            ),
            expected,
          );
        }),
      ));
  }

  it('reads every spelling of one value as that value', () => {
    same('number', [
      '1200',
      '1,200',
      '$1,200.00',
      "1'200",
      '1’200',
      '1_200',
      '1\u202f200',
      '1.2e3',
      '0x4B0',
      '+01200',
      'took 1200ms',
    ]);
    same('number', ['-5', '−5', '–5', '-$5', '$-5', '-€ 5', '($5)', '(5.00)', 'x=-5', '-0x5', '-.5E+1']);
    same('number', ['-5', '5.00-', '$ (5.00)', '-EUR 5', '-£5', '－5']);
    same('number', ['9007199254740993', '0x20000000000001']);
    same('number', ['4503599627370495', '0xF_FFFF_FFFF_FFFF']);
    same('number', ['5', 'item-5', 'é-5', '- 5', '(5)', 'No.5', '--5', '5em', '5,foo', '5.', '5-', 'a-$5']);
    same('number', ['0', '-0', '0.000', '0e99']);
    same('number', ['1200,5', '1.200,50', '1 200,5', '1\u00a0200,5 €']);
    same('number', ['1200300', '12,00,300', '1,200,300']);
  });

  it('gives a plain decimal the key that the general reader gives it', () =>
    check(fc.property(decimal, ({ text }) => same('number', [text, `= ${text}`]))));

  it('puts the infinities beyond every number', () =>
    ascending('number', [
      '-inf',
      '-1e99999999999999999999',
      '0',
      '1e99999999999999999999',
      'Infinity',
      'info',
    ]));

  it('reads brackets as minus among amounts, and not in a list', () => {
    ascending('number', ['(1,200)', '(5)', '3', '1,000.5']);
    assert.deepEqual(notes(['(5)', '3']), ['brackets read as minus']);
    ascending('number', ['(1)', '(2)', '(10)']);
  });

  it('gives a small fraction the key that the general reader gives it', () =>
    check(
      fc.property(soup(['0', '0', '0', '.', '7'], 8), (text) =>
        same('number', [`0${text}`, `= 0${text}`], { decimal: '.' }),
      ),
    ));

  it('orders exponents that no double holds', () =>
    ascending('number', [
      '-1e99999999999999999999',
      '-1e400',
      '-1e-400',
      '0',
      '1e-99999999999999999999',
      '1e-400',
      '1',
      '1e400',
      '9e99999999999999999998',
      '1e99999999999999999999',
    ]));

  it('takes three decimals and one digit group as most people mean them, and says so', () => {
    ascending('number', ['1.234', '2', '999']);
    assert.deepEqual(notes(['1.234', '2']), ['the point in "1.234" read as decimal']);
    ascending('number', ['2', '999', '1,200']);
    assert.deepEqual(notes(['1,200', '2']), ['"1,200" read as 1200']);
    assert.deepEqual(notes(['1.234', '2.5']), []);
  });

  it('lets one number settle the mark for all', () => {
    ascending('number', ['1,200', '1,5', '999', '1.200']);
    ascending('number', ['999', '1.200', '1.200.300']);
  });

  it('reads a comma between fields as no part of a number', () => {
    same('number', ['1,9,foo', '1,200,foo', '1,5,7', '1,2']);
    same('number', ['a,1,500', 'b,1,2', 'c,1']);
  });

  it('takes no address or version for a witness of the mark', () =>
    ascending('number', ['9.100.100.100', '10.0.0.1', '10.5', '11.2.3']));

  it('groups by spaces only where the values are not two columns', () => {
    ascending('number', ['900', '1 200', '15 000']);
    same('number', ['1 300', '1 200']);
  });

  for (const [name, values] of [
    ['beside a decimal point', ['2.5', '1,5']],
    ['far below whole numbers', [...Array(1500).fill('7'), '1,5']],
  ] as const) {
    it(`refuses a decimal comma ${name}, until the option settles it`, () => {
      assert.throws(() => sortLines(values, { by: 'number' }), {
        code: 'ambiguous',
        message: new RegExp(`^line ${values.length}: "1,5".*decimal`),
      });
      for (const mark of ['.', ','])
        assert.equal(sortLines(values, { by: 'number', decimal: mark })[0], '1,5');
    });
  }

  it('refuses a decimal point among decimal commas', () =>
    assert.throws(() => sortLines(['1,5', '2.5'], { by: 'number' }), {
      code: 'ambiguous',
      message: /^line 2: "2.5"/,
    }));

  it('reads the digits of every script that Intl writes', () => {
    for (const numberingSystem of Intl.supportedValuesOf('numberingSystem')) {
      const { format } = new Intl.NumberFormat('en', { numberingSystem });
      if (/^\p{Nd}$/u.test(format(1))) same('number', ['1234567890.5', format(1234567890.5)]);
    }
    same('number', ['-1200.5', '－１，２００．５', '-1٢00.5']);
    same('size', ['2048', '۲K']);
  });

  it('multiplies an amount by its K, M or B', () => {
    same('number', [
      '2000000',
      '$2M',
      '€2m',
      'USD 2 mn',
      '$2,000K',
      '2 M€',
      '$0.002B',
      '2 million',
      '$2 Million a year',
    ]);
    same('number', ['-1500', '-$1.5K', '$-1.5k', '($1.5K)']);
    same('number', ['5', '5m', '5K', '5 B', '$5 T-shirt', '$5 Käse', '$5 more', '$5kg']);
    ascending('number', ['$900', '$1K', '$1.5K'], { algorithm: 'counting' });
  });

  it('takes no error of a spreadsheet for a number', () => {
    unreadable('number', ['#DIV/0!', ' #DIV/0! ', '#¡DIV/0!', '#ДЕЛ/0!', 'Err:502', '#N/A', '#VALUE!']);
    unreadable('size', ['#DIV/0!']);
    same('number', ['1', '#1', '#1!', 'Error 1']);
  });

  it('reads groups and brackets that first show after the sample', () => {
    const late = (value) => sortLines([...Array(1500).fill('7'), value], { by: 'number' }).indexOf(value);
    assert.deepEqual([late('1 200'), late('(9)')], [1500, 0]);
  });

  it('gives counting sort its integers', () =>
    ascending('number', ['-3', '0', '2.0', '1e1', '1,200'], { algorithm: 'counting' }));

  it('loses no line of any garbage', () =>
    check(
      fc.property(
        fc.array(soup([..."0159.,-+eEx_' $(€)−K:@/PTm٣", '000', '\u00a0'], 12)),
        fc.constantFrom('number', 'size', 'version', 'ip', 'duration', 'hex', 'host', 'auto'),
        fc.constantFrom('.', ','),
        (values, by, mark) => {
          assert.deepEqual(
            sortLines(values, { by, decimal: mark, dateOrder: 'dmy' }).sort(),
            values.toSorted(),
          );
        },
      ),
      1000,
    ));
});

describe('the size order', () => {
  it('reads rates, French units and padded units', () =>
    same('size', ['2000000', '2 Mbps', '2 MB/s', '2 Mo', '2   MB', '2 megabytes', '2000000   e.txt']));

  it('counts KiB and a bare K in 1024s, and kB in 1000s', () => {
    same('size', [
      '1536',
      '1.5K',
      '1.5 KiB',
      '1.5Ki',
      '1.536 kB',
      '1536 bytes',
      '1.5 kibibytes',
      '1536 Monkeys',
    ]);
    ascending('size', ['0', '900', '1 KB', '1K', '2M', '5000K', '1 gigabyte', '1GiB', '2T', '1E']);
  });

  it('agrees with exact arithmetic', () => {
    const size = fc
      .tuple(fc.bigInt(0n, 10n ** 22n), fc.nat(6), fc.boolean())
      .map(([amount, power, binary]) => ({
        text: `${amount}${power ? 'KMGTPE'[power - 1] + (binary ? 'iB' : 'B') : ''}`,
        value: amount * (binary ? 1024n : 1000n) ** BigInt(power),
      }));
    check(
      fc.property(fc.array(size), (sizes) => {
        const expected = sizes.toSorted((a, b) => sign(a.value, b.value)).map(({ text }) => text);
        assert.deepEqual(
          sortLines(
            sizes.map(({ text }) => text),
            { by: 'size' },
          ),
          expected,
        );
      }),
    );
  });
});
