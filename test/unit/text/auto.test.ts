import assert from 'node:assert/strict';
import { describeSort } from '../../../src/core/document/summary';
import { lines, oneStep } from './support';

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
  ],
  size: [
    ['4.0K\t./a', '12M\t./b', '0\t./c'],
    ['1.5 GiB', '900 MB'],
    ['128Mi', '1Gi'],
    ['1 Gbps', '10 Mbps'],
    ['2 Go', '900 Ko'],
  ],
  version: [
    ['1.10.0', '1.9.0'],
    ['v10', 'v9'],
    ['1.2', '1.10', '1.2.1'],
    ['1.2.10', '1.2.11', '2.3.12'],
    ['1.0-beta', '1.0'],
    ['1.10 Last', '1.2.1 Part'],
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
  name: [
    ['pad-top: 1', 'pad: 0'],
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
  ],
  text: [['pear', 'Fig'], ['https://b.example', 'https://a.example'], ['May', 'April'], ['none', 'null'], []],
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
