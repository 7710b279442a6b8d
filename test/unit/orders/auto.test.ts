import assert from 'node:assert/strict';
import fc from 'fast-check';
import { describeSort } from '../../../src/core/document/summary';
import { checkText } from '../../../src/core/sort/check-text';
import { check, lines, oneStep } from '../text/support';

const SECTIONS = Array.from({ length: 10 }, (_, i) => `1.${i + 1}`);

const ORDERS = {
  number: [
    ['10', '-3', '9'],
    ['1.5', '1.25', 'n/a', ''],
    ['$1,200.50', '$99'],
    ['1,5', '1,25'],
    ['12%', '9%'],
    ['-inf', '3', 'Infinity'],
    ['R$ 12,50', 'R$ 5,00'],
    ['-3 cold', '2.5 mild'],
    ['0xff', '0x1A'],
    ['total', '1.5', '1.25'],
    ['1.200.300', '2.500'],
    ['20260301', '5'],
    ['- 1.5', '- 1.25'],
    ['1 200,50 €', '99,9 €'],
    ['１０', '２'],
    ['$750K', '$2M', '$900'],
    ['750k€', '2M€'],
    ['750K', '2M', '1.1B'],
    ['4.5', '#DIV/0!', '#N/A', '-2'],
    ['bias_-0.5', 'bias_0.5'],
    ['2.8', '2.75', '2.10', '2.5'],
    [...SECTIONS, '1.05'],
    SECTIONS.slice(1),
    ['1.5m', '1.25m'],
    ['1e5', '2e3', '100'],
    ['02134', '10001', '10002', 'bbbb'],
    ['0.75', '0.108', '**', '<0.01'],
    ['0.75', '0.108', '0.5', 'low', 'high'],
  ],
  size: [
    ['4.0K\t./a', '12M\t./b', '0\t./c'],
    ['1.5 GiB', '900 MB'],
    ['128Mi', '1Gi'],
    ['1 Gbps', '10 Mbps'],
    ['2 Go', '900 Ko'],
    ['19M', '201k', '8.7M', 'Varies', 'Varies'],
    ['512B', '1.5K', '5M'],
  ],
  version: [
    ['1.10.0', '1.9.0'],
    ['v10', 'v9'],
    ['1.2', '1.10', '1.2.1'],
    ['1.2.10', '1.2.11', '2.3.12'],
    ['1.0-beta', '1.0'],
    ['1.10 Last', '1.2.1 Part'],
    ['1:2.6', '9.1'],
    ['1:2.6-1', '7.4-2'],
    [...SECTIONS, '2', '2.1'].map((number) => `${number} Part`),
  ],
  date: [
    ['2026-03-01', '28 Feb 2026'],
    ['25/03/2026', '01/04/2026'],
    ['25.03.26', '01.04.26'],
    ['9:30 am', '1:00 pm'],
    ['March 5, 2026', 'April 1, 2025'],
    ['Mon, 2 Mar 2026 call', 'Sun, 1 Mar 2026 rest'],
  ],
  ip: [
    ['10.0.0.12', '10.0.0.3'],
    ['::1 localhost', '127.0.0.1 localhost'],
    ['"10.0.0.0/8",', '"9.0.0.0/8"'],
  ],
  duration: [
    ['5m', '30s', '1h'],
    ['1y20d', '45m', '<unknown>'],
    ['0', '1.5ms', '900µs'],
    ['1:02.5', '1:02.25'],
    ['PT5M', 'P1D'],
    ['2 days ago', 'About an hour ago'],
    ['3:45', '45:10', '1:02:03'],
  ],
  hex: [
    ['3e5f1c', '12ab00'],
    ['0a', '10', 'ff'],
    ['9fceb02 Fix', '1234567 Add'],
    ['#ff0000', '#00ff00'],
    ['00:11:22:aa:00:01', '00:11:22:0b:00:02'],
    ['123e4567-e89b-12d3-a456-426614174000', '00000000-0000-0000-0000-000000000000'],
    ['U+1F600', 'U+00E9'],
  ],
  list: [
    ['Friday', 'Monday'],
    ['Sun', 'Mon', 'Sat'],
    ['May', 'March', 'April'],
    ['Monday: gym', 'Friday: rest'],
    ['error', 'debug', 'info'],
    ['ERROR disk full', 'INFO up'],
    ['- Feb', '- Jan'],
  ],
  name: [
    ['pad-top: 1', 'pad: 0'],
    ['info: 1', 'debug: 2', 'error: 3'],
    ['B_2=1', 'B=2'],
    ['"b": 1,', '"a": 2'],
  ],
  natural: [
    ['file10', 'file9'],
    ['10 apples', '9 pears'],
    ['1. b', '2. a'],
    ['555-1234', '555-0000'],
    ['10', 'pear', 'fig'],
    ['2 Fast', '1 Day'],
    ['5m', '100m'],
    ['5m', '2km', '30cm'],
    ['3D', '2D'],
    ['1s', '2s', '2p', '3d'],
    ['9a', '10', '11', '12b'],
    ['A10', 'B12', 'C3'],
    ['r-1', 'r2'],
    ['第２章', '第１０章'],
  ],
  text: [
    ['pear', 'Fig'],
    ['https://b.example', 'https://a.example'],
    ['May', 'April'],
    ['none', 'null'],
    [],
    ['June', 'April', 'May', 'August'],
    ['Sun', 'Moon', 'Mars'],
    ['sun', 'sat', 'wed'],
    ['Sun', 'May', 'Mar'],
    ['add', 'bed', 'fee'],
    ['face', 'cafe', 'dead'],
    ['error', 'success', 'warning'],
    ['Error handling', 'Debug tools', 'Info panel'],
    ['a second', 'an hour'],
    ['a/b', 'a.txt'],
    ['b.com', 'a.org'],
  ],
};

const UNITS = {
  line: [
    'b\n\na\n',
    '  9 b\n100 a\n 10 c\n',
    '100 a\n  9 b\n',
    'Smith, Jo\nDoe, Al\n',
    '1,5\n1,25\n',
    '$1,200\n$3,400.50\n',
    '2026-03-01 10:00\n2026-02-01 10:00\n',
    '#fff\n#000\n',
    'one line, with a comma',
  ],
  csv: [
    'name,n\nb,1\na,2\n',
    'b\t1\na\t2\n',
    'a;b\n1,5;2\n',
    '| a | b |\n|---|---|\n| 2 | 1 |\n',
    'time,v\n2026-03-01 10:00:00,1\n2026-02-01 10:00:00,2\n',
  ],
  log: [
    '2026-03-01 10:00:00,123 b\n2026-02-01 10:00:00,456 a\n',
    'Mar  1 10:00:00 host b\n  at f\nFeb  1 10:00:00 host a\n',
    'Starting\n[10:00:01] b\n[10:00:00] a\n',
  ],
  block: [
    'b:\n  x\na:\n  y\n',
    '"b": 1,\n"a": 2\n',
    '# why\nb\na\n',
    '{"b": 1, "a": 2}',
    '[b]\nx=1\n[a]\ny=2\n',
    '10,\n9\n',
  ],
};

describe('auto', () => {
  for (const [by, samples] of Object.entries(ORDERS)) {
    for (const sample of samples) {
      it(`sorts ${JSON.stringify(sample)} by ${by}`, () => {
        assert.equal(oneStep(lines(sample), {}, { unit: 'line' }).summary.plan.keys[0].by, by);
      });
    }
  }

  for (const [unit, samples] of Object.entries(UNITS)) {
    for (const sample of samples) {
      it(`cuts ${JSON.stringify(sample)} by ${unit}`, () =>
        assert.equal(oneStep(sample).summary.plan.shape.unit, unit));
    }
  }

  it('sorts a log by date wherever its stamp stands', () => {
    const log = [
      '10.0.0.1 - - [02/Mar/2026:10:00:00 +0000] "GET /"',
      '10.0.0.2 - - [01/Mar/2026:10:00:00 +0000] "GET /"',
    ];
    assert.equal(oneStep(lines(log)).text, lines(log.toReversed()));
  });

  it('takes log levels and hex digits in code for names, unless they are strings', () => {
    const guess = (text) =>
      oneStep(text, { language: 'javascript' }, { unit: 'block' }).summary.plan.keys[0].by;
    assert.equal(guess('info,\ndebug,\nerror,\n'), 'name');
    assert.equal(guess('fade,\nab12,\n'), 'name');
    assert.equal(guess('"Tue",\n"Mon",\n'), 'list');
  });

  it('guesses for its result what it guessed for the input', () => {
    const kinds = fc.subarray(
      ['#', '#.5', '#.50', '1.#.0', '#ms', '#K', 'a#', '-#', '10.0.0.#', 'n/a', 'Mon'],
      { minLength: 1 },
    );
    check(
      fc.property(
        kinds,
        fc.constantFrom(3, 40, 1200),
        fc.boolean(),
        fc.boolean(),
        (forms, count, unique, ignoreCase) => {
          // Each form is a third as common as the one before.
          const values = forms.flatMap((form, rank) =>
            Array.from({ length: Math.ceil(count / 3 ** rank) }, (_, i) =>
              form.replace('#', String((i * 37) % 1100)),
            ),
          );
          const options = { by: 'auto', unit: 'line', unique, ignoreCase };
          assert.equal(checkText(oneStep(lines(values), {}, options).text, options).disorder, undefined);
        },
      ),
      60,
    );
  });

  it('needs a locale only for an order that collates', () => {
    assert.equal(oneStep('10\n9\n', {}, { locale: 'tlh' }).text, '9\n10\n');
    assert.throws(() => oneStep('b\na\n', {}, { locale: 'tlh' }), /No dictionary order/);
  });

  it('gives way to a list of values', () =>
    assert.equal(oneStep('1\n2\n', {}, { list: ['2', '1'] }).text, '2\n1\n'));

  it('names an algorithm and a stability that are not the default', () =>
    assert.equal(
      describeSort(oneStep('a10\na9\n', {}, { algorithm: 'heap', stable: false }).summary),
      'Sorted 2 lines in natural order (Heapsort; not stable)',
    ));

  it('says what it did', () => {
    assert.equal(
      describeSort(oneStep('b: 1\na: 2\n', { language: 'yaml' }).summary),
      'Sorted 2 blocks by name',
    );
    const { summary } = oneStep(
      'Prices\n\nitem;price\nb;1,5\nc;1,5\na;\n',
      { name: 'a.csv' },
      { keys: [{ field: 'price' }], order: 'desc', unique: true },
    );
    assert.equal(
      describeSort(summary),
      'Sorted 3 rows by "price" as number, descending (1 duplicate removed; 1 with a missing or unreadable key put last; separated by semicolons; 2 title rows and the header kept on top; decimal comma)',
    );
  });
});
