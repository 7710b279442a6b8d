import assert from 'node:assert/strict';
import fc from 'fast-check';
import { sortText } from '../../../src/core/sort/sort-text';
import { check, lines, sortLines, soup } from './support';

const SPELLINGS = {
  '2026-03-25T14:05:09Z': [
    '2026-03-25 14:05:09',
    '2026-03-25t14:05:09z',
    '2026-03-25T16:05:09+02:00',
    '2026-03-25T09:05:09-0500',
    '2026-03-25T15:05:09+01',
    '2026-03-25 14:05:09,000 INFO x',
    '2026-03-25 19:35:09 +05:30',
    '2026/03/25 14:05:09',
    '2026.3.25 2:05:09 PM',
    '2026:03:25 14:05:09',
    '20260325T140509Z',
    '20260325140509',
    'IMG_20260325_140509.jpg',
    'backup-2026-03-25_14-05-09.tar',
    '2026-03-25 at 14.05.09',
    'Wed, 25 Mar 2026 15:05:09 +0100',
    'Wed, 25 Mar 26 09:05:09 EST',
    'Wednesday, 25-Mar-26 14:05:09 GMT',
    'Wed Mar 25 14:05:09 2026',
    'Wed Mar 25 15:05:09 CET 2026',
    'Wed Mar 25 2026 15:05:09 GMT+0100 (Central European Time)',
    'Wed Mar 25 15:05:09 2026 +0100',
    '10.1.20.5 - - [25/Mar/2026:07:05:09 -0700] "GET /"',
    'March 25th, 2026 at 2:05:09\u202fp.m.',
    '25/03/2026 14:05:09',
    '3/25/26, 2:05:09 PM',
    '14:05:09 25.03.2026',
    '{"level":30,"time":"2026-03-25T14:05:09.000Z"}',
    '1774447509',
    '1774447509000',
    '2026年3月25日 14:05:09',
  ],
  '2026-03-25': [
    '25 March 2026',
    '25th of March, 2026',
    'Mar 25, 2026',
    'MAR-25-2026',
    '25MAR26',
    '25. März 2026',
    '25 de marzo de 2026',
    '2026-Mar-25',
    '25. 3. 2026',
    '2026. 3. 25.',
    '2026_03_25',
    '2026-03-25,due',
    '25-03-26',
    '2026-W13-3',
    '2026-084',
    '20260325',
    '2026-03-24T24:00',
    '2026-03-25 12:00 AM',
    '2026-03-25 due',
  ],
  '2026-03-25T10:00Z': [
    '2026-03-25 10:00-11:00',
    '2026-03-25 10:00:00 -12 degrees',
    '2026-03-25T10',
    'Mar 25, 2026 10 am',
    '2026-03-25 10:00:00 GET /',
    '2026-03-25 10:00:00 api up',
    '2026-03-25 10:00:00 a.m.',
    '2026-03-25 at 10:00',
  ],
  '2026-01-01': [
    '2026',
    '2026-01',
    'January 2026',
    '01/2026',
    '2026 Jan',
    '2026-1-1',
    'Jan-26',
    "Jan '26",
    'Q1 2026',
  ],
  '2026-10-01': ['2026-Q4', 'Q4/2026', '1. OKTOBER 2026'],
  'Mar 1': ['March', 'MAR'],
  'Mar 25 14:05:09': [
    '<34>Mar 25 14:05:09 host',
    'I0325 14:05:09.000000 1 main.go',
    '03-25 14:05:09.000 D tag',
    '25 Mar 14:05:09',
    'Mar 25, 14:05:09',
  ],
  '15:00': ['3pm', '3:00 PM', '15:00:00.0', '16:00+01:00'],
};

describe('the date order', () => {
  for (const [instant, spellings] of Object.entries(SPELLINGS)) {
    for (const spelling of spellings) {
      it(`reads ${spelling} as ${instant}`, () => {
        assert.deepEqual(sortLines([instant, spelling], { by: 'date', unique: true }), [instant]);
      });
    }
  }

  it('agrees with Date', () => {
    const formats = [
      (date) => date.toISOString(),
      (date) => date.toUTCString(),
      (date) => date.toISOString().replace('Z', '-07:30'),
    ];
    const date = fc.date({ min: new Date('1000-01-01'), max: new Date('9999-12-31'), noInvalidDate: true });
    const stamp = fc.tuple(date, fc.constantFrom(...formats)).map(([instant, format]) => format(instant));
    check(
      fc.property(fc.array(stamp), (stamps) => {
        assert.deepEqual(
          sortLines(stamps, { by: 'date' }),
          stamps.toSorted((a, b) => Date.parse(a) - Date.parse(b)),
        );
      }),
    );
  });

  it('counts every day of four centuries as Date does', () => {
    const days = Array.from({ length: 146097 }, (_, i) =>
      new Date(Date.UTC(1899, 0, 1 + i)).toISOString().slice(0, 10),
    );
    const midnights = days.flatMap((day) => [day, `${day}T24:00`]);
    assert.equal(sortText(lines(midnights), { by: 'date', unique: true }).summary.written, days.length + 1);
  });

  it('reads a day with or without its leading zeros', () =>
    check(
      fc.property(
        fc.date({ min: new Date('1900'), max: new Date('2100'), noInvalidDate: true }),
        fc.constantFrom('-', '/', '.'),
        (date, mark) => {
          const iso = date.toISOString().slice(0, 10);
          const parts = iso.split('-').map(Number);
          const spellings = [iso, parts.join(mark), parts.toReversed().join(mark)];
          assert.deepEqual(sortLines(spellings, { by: 'date', dateOrder: 'dmy', unique: true }), [iso]);
        },
      ),
    ));

  it('reads an ISO stamp as the general reader does', () =>
    check(
      fc.property(
        soup(['.5', ',25', ':', '0', 'Z', ' ', '+02:00', '-0130', '+25:00', 'PM', 'EST', 'x', '\u202f'], 4),
        (end) => {
          const [iso, general] = [`2026-03-01 09:00:00${end}`, `2026/03/01 09:00:00${end}`];
          assert.deepEqual(sortLines([iso, general], { by: 'date', unique: true }), [iso]);
        },
      ),
      2000,
    ));

  it('loses no digit of a second', () => {
    const ordered = ['', '.000000000001', '.000000001', '.000000002', '.1', '.10000000000000000001'].map(
      (fraction) => `2026-03-01T09:00:00${fraction}Z`,
    );
    assert.deepEqual(sortLines(ordered.toReversed(), { by: 'date', unique: true }), ordered);
  });

  it('finds no date in a near miss', () => {
    const misses = [
      '2026-02-30',
      '2026-02-29 10:00',
      '13/13/2026',
      '10.1.20.5',
      '1.2.3',
      '25:61',
      '5 days ago',
      '3 out of 4',
      '12345',
      'Marching 5',
    ];
    for (const miss of misses) assert.equal(sortText(miss, { by: 'date' }).summary.unparsed, 1, miss);
  });

  it('reads on until a date settles day and month', () => {
    const { text, summary } = sortText(
      lines(['04/03/2026', ...Array(3000).fill('03/04/2026'), '12/25/2026']),
      { by: 'date' },
    );
    assert.ok(text.endsWith(lines(['03/04/2026', '04/03/2026', '12/25/2026'])));
    assert.deepEqual(summary.notes, ['month before day']);
  });

  it('refuses dates that nothing settles', () =>
    assert.throws(() => sortLines(['01/01/2026', '03/04/2026'], { by: 'date' }), {
      code: 'ambiguous',
      message: 'line 2: "03/04/2026" can be 3 April or 4 March. Set dateOrder to dmy or mdy.',
    }));

  it('refuses a contradiction far down, and puts it last once the option is set', () => {
    const dates = [...Array(2000).fill('25/03/2026'), '03/25/2020'];
    assert.throws(() => sortLines(dates, { by: 'date' }), {
      code: 'ambiguous',
      message: /^line 2001: "03\/25\/2020"/,
    });
    assert.deepEqual(sortLines(dates, { by: 'date', dateOrder: 'dmy' }), dates);
  });

  it('reads two-digit years as 1969 to 2068', () =>
    assert.deepEqual(sortLines(['25/03/68', '25/03/00', '25/03/69'], { by: 'date' }), [
      '25/03/69',
      '25/03/00',
      '25/03/68',
    ]));

  it('loses no line of any garbage', () => {
    const pieces = [
      '2026',
      '03',
      '1',
      '25',
      '59',
      '-',
      '/',
      '.',
      ':',
      'T',
      'Z',
      ' ',
      '+',
      'Mar',
      'pm',
      'W',
      ',',
      'UTC',
      'é',
      '2026-03-01',
      '10:00:00',
    ];
    check(
      fc.property(fc.array(soup(pieces, 14)), (values) => {
        assert.deepEqual(sortLines(values, { by: 'date', dateOrder: 'mdy' }).sort(), values.toSorted());
      }),
      1000,
    );
  });
});
