import assert from 'node:assert/strict';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { ChunkSplitter } from '../../../src/core/batch/chunk-splitter';
import { readStructure } from '../../../src/core/detect/structure';
import { cursorColumn } from '../../../src/core/document/cursor-column';
import { countRecords, readDocument } from '../../../src/core/document/document';
import { CellLocator } from '../../../src/core/keys/cells';
import { FieldScanner } from '../../../src/core/keys/fields';
import { sortText } from '../../../src/core/sort/sort-text';
import { boundariesOf } from '../../../src/core/units/table';
import { check, oneStep, soup } from './support';

const BY_PRICE = { keys: [{ field: 'price', by: 'number' }] };
const SECOND = { keys: [{ field: 2, by: 'number' }] };

/** [name, what stays on top, the later row, the earlier row] */
const TABLES = [
  ['commas', 'item,price\n', 'a,10\n', 'b,9\n'],
  ['semicolons and decimal commas', 'item;price\n', 'a, b;1.200,5\n', 'c, d;99,9\n'],
  ['a decimal comma that only another column shows', 'item\tprice\tkg\n', 'a\t1.200\t3,5\n', 'b\t950\t4\n'],
  ['a decimal point that only another column shows', 'item;price;kg\n', 'a;1,200;3.5\n', 'b;950;4\n'],
  ['a decimal comma that only the semicolons show', 'item;price\n', 'a;2\n', 'b;1,250\n'],
  ['three decimals between semicolons', 'item;price\n', 'a;2\n', 'b;1.250\n'],
  ['tabs', 'item\tprice\n', 'a,b\t10\n', 'c,d\t9\n'],
  ['pipes', 'item|price\n', 'a|10\n', 'b|9\n'],
  ['a sep= line', 'sep=:\r\nitem:price\r\n', 'a,x:10\r\n', 'b,y:9\r\n'],
  ['a padded header in capitals', '\ufeff Item , PRICE \n', 'a, 10\n', 'b, 9\n'],
  ['a title', 'Price\n\nitem,price\n', 'a,10\n', 'b,9\n'],
  ['a title padded by a spreadsheet', 'Spring list;;\n;;\nitem;price;n\n', 'a;10;1\n', 'b;9;1\n'],
  ['a title with a comma', 'Prices, spring 2026\nitem;price\n', 'a;10\n', 'b;9\n'],
  ['facts above the header', 'Account,1234\nFrom,May\n\nitem,price,n\n', 'a,10,1\n', 'b,9,1\n'],
  ['empty rows first', '\n\nitem,price\n', 'a,10\n', 'b,9\n'],
  ['comments first', '# made by x, y\nitem,price\n', 'a,10\n', 'b,9\n'],
  ['an unnamed first column', ',price\n', '0,10\n', '1,9\n'],
  ['ragged rows', 'item,price,note\n', 'a,10\n', 'b,9,x,y\n'],
  ['years as names', 'country,price,2025,2026\n', 'a,10,1,1\n', 'b,9,1,1\n'],
  ['a line break in the header', '"the\nitem",price\n', 'a,10\n', '"b\n""x"",1",9\n'],
  ['one year as a name', 'state,price,2018\n', 'a,10,-7.5\n', 'b,9,1.2\n'],
  ['a row of units', 'item,price,area\n,€/kg,m2\n', 'a,10,1\n', 'b,9,1\n'],
  ['units in brackets', 'item,price,speed\n[-],[USD],[km/h]\n', 'a,10,1\n', 'b,9,1\n'],
  ['inches', 'item,price\n', '5" nail,10\n', '6" nail,9\n'],
];

describe('tables', () => {
  for (const [name, top, later, earlier] of TABLES) {
    it(`takes ${name}`, () => {
      for (const options of [BY_PRICE, SECOND]) {
        assert.equal(
          sortText(top + later + earlier, options, { name: 'A.CSV.gz' }).text,
          top + earlier + later,
        );
      }
    });
  }

  for (const [text, header] of [
    ['b,2\na,1\n', false],
    ['2026-01-02,x\n2026-01-01,y\n', false],
    ['pear,green\nfig,green\n', false],
    ['pear\nfig\n', false],
    ['b,\na,1\nc,2\n', false],
    ['b,n/a\na,1\nc,2\n', false],
    ['name,city\nbo,Rome\n', true],
    ['k,v\nb,x\na,y\n', true],
    ['who\nb@x.example\na@x.example\n', true],
    ['Preis\n1,5\n1,25\n', true],
    ['q1,q2\n5,4\n3,2\n', true],
    ['state,2018\nOhio,-7.5\nIowa,1.2\n', true],
    [',2019,2020\nb,1500,2500\na,1600,2400\n', true],
    ['team,0,1,2,3\nb,0.5,0.4,0.3,0.1\na,0.5,0.6,0.7,0.9\n', true],
    ['place,1/22/20,1/23/20\nb,0,4\na,1,7\n', true],
    ['wind,0-1,1-2\nN,0.5,1.6\nS,0.6,1.8\n', true],
    ['name,,\nb,1,2\na,5,3\n', true],
    ['item,n\n,pending\nb,2\na,1\n', true],
    ['item,n\nrope,m\nb,2\na,1\n', true],
    ['b,2019,2020\na,2001,2004\nc,1999,2003\n', false],
    ['b,2018\na,1998\nc,2005\n', false],
    ['1,2,3,4\n2,3,4,5\n3,4,5,6\n', false],
  ] as const) {
    it(`finds ${header ? 'a' : 'no'} header in ${JSON.stringify(text)}`, () => {
      const document = readDocument(text, {}, { name: 'a.csv' });
      assert.deepEqual(
        [document.structure.columns !== undefined, countRecords(document)],
        [header, text.split('\n').length - (header ? 2 : 1)],
      );
    });
  }

  it('takes a named column as the sign of a header, whatever the name of the file', () => {
    assert.equal(sortText('item,price\na,10\nb,9\n', BY_PRICE).text, 'item,price\nb,9\na,10\n');
    assert.equal(sortText('ITEM  PRICE\na  10\nb  9\n', BY_PRICE).text, 'ITEM  PRICE\nb  9\na  10\n');
    assert.equal(sortText('', BY_PRICE).text, '');
  });

  it('finds the same rows and cells in the kernel as outside it', () =>
    check(
      fc.property(
        soup(['"', '"', '""', ',', '§', '¢', ' ', '\n', 'a', 'long cell of plain text']),
        fc.constantFrom(',', '§'),
        (text, delimiter) => {
          const shape = { unit: 'csv', delimiter };
          const bytes = Buffer.from(`${text}\n`);
          const starts = [0];
          while (starts.at(-1) >= 0 && starts.at(-1) < bytes.length)
            starts.push(boundariesOf(shape).next(bytes, starts.at(-1), bytes.length, true));
          const split = () => [...new ChunkSplitter(shape).tables(bytes)][0];
          if (starts.at(-1) < 0) return assert.throws(split, /never closed/);
          assert.deepEqual([...split().starts], starts);

          const fields = new FieldScanner(shape);
          for (fields.begin(bytes, 0, starts[1] - 1); fields.next();) {
            const locator = new CellLocator(shape, fields.index, true);
            locator.find(bytes, 0, starts[1] - 1);
            if (bytes[fields.start] !== 0x22)
              assert.deepEqual([locator.start, locator.end], [fields.start, fields.end]);
          }
          assert.equal(new CellLocator(shape, fields.index, true).find(bytes, 0, starts[1] - 1), false);
        },
      ),
    ));

  it('takes a number for a name only past the last column', () => {
    const sorted = (text, field) => sortText(text, { keys: [{ field }], header: 1 }, { name: 'a.csv' }).text;
    assert.equal(sorted('state,2018\na,2\nb,1\n', 2018), 'state,2018\nb,1\na,2\n');
    assert.equal(sorted('state,1\nb,1\na,2\n', 1), 'state,1\na,2\nb,1\n');
  });

  it('names the columns that there are', () =>
    assert.throws(() => sortText('Title\n\nitem,cost\na,1\n', BY_PRICE), {
      message: 'There is no column "price". The header has "item" and "cost".',
    }));

  it('names the line of a quote that is never closed', () => {
    assert.throws(() => sortText('k,v\n"a\nb",1\n"c,2\n', { unit: 'csv' }, { firstLine: 11 }), {
      message: /^line 14: A quote/,
    });
    assert.throws(() => sortText('"price,v\n1,2\n', { unit: 'csv', ...BY_PRICE }), {
      message: /^line 1: A quote/,
    });
  });

  it('sorts by the column under the cursor', () => {
    const text = 'k,n,v\n"a,\nx",2,p\nb,1,q\n';
    assert.equal(
      oneStep(text, { name: 'a.csv', cursor: text.indexOf('2') }).text,
      'k,n,v\nb,1,q\n"a,\nx",2,p\n',
    );
    assert.deepEqual(
      [0, 2, 9, 11, 16, text.length].map((cursor) =>
        cursorColumn(readDocument(text, {}, { name: 'a.csv', cursor })),
      ),
      [0, 1, 0, 0, 2, 0],
    );
  });

  it('takes the header from above a selection', () => {
    assert.equal(
      sortText('a;10\nb;9\n', BY_PRICE, { name: 'a.csv', above: 'item;price\n' }).text,
      'b;9\na;10\n',
    );
    assert.equal(
      sortText('item,price\na,10\nb,9\n', SECOND, { name: 'a.csv', above: 'Title\n' }).text,
      'item,price\nb,9\na,10\n',
    );
  });

  it('agrees with csv-parse', () => {
    const cell = soup([...'ab,;"é', '\n', '\r\n'], 5);
    const table = fc.array(fc.tuple(cell, cell, fc.boolean()));
    check(
      fc.property(
        table,
        fc.constantFrom(',', ';', '§'),
        fc.constantFrom('\n', '\r\n'),
        (rows, delimiter, ending) => {
          const write = (text, always) =>
            always || /[,;"\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
          const text = rows
            .map(([a, b, always]) => write(a, always) + delimiter + write(b, always) + ending)
            .join('');
          const read = (csv) => parse(csv, { delimiter, record_delimiter: ending });
          const key = ([, value]) => Buffer.from(value ? `0${value}` : '1');
          const sorted = sortText(text, {
            unit: 'csv',
            delimiter,
            header: 0,
            keys: [{ field: 2, by: 'bytes' }],
          }).text;
          assert.deepEqual(
            read(sorted),
            read(text).sort((a, b) => Buffer.compare(key(a), key(b))),
          );
        },
      ),
    );
  });

  const garbage = soup([...'a1,;"\t', '\n', '\n', '\r\n', '""']);

  it('loses no line of any garbage', () =>
    check(
      fc.property(garbage, (body) => {
        try {
          assert.deepEqual(
            sortText(`${body}\n`, { unit: 'csv' }).text.split('\n').sort(),
            `${body}\n`.split('\n').sort(),
          );
        } catch (error) {
          assert.match(error.message, /^line \d+: A quote in this row is never closed/);
        }
      }),
      2000,
    ));

  for (const [shape, text] of [
    [{ unit: 'csv', delimiter: ',' }, garbage],
    [{ unit: 'log' }, soup(['2026-03-01 10:00:00', '\n', '\n', ' x', '10:00', '0'])],
  ] as const) {
    it(`finds the last whole record of a ${shape.unit} where a walk does`, () =>
      check(
        fc.property(text, (body) => {
          const [bytes, boundaries] = [Buffer.from(body), boundariesOf(shape)];
          let end = 0;
          for (let next; (next = boundaries.next(bytes, end, bytes.length, false)) >= 0;) end = next;
          assert.equal(boundaries.last(bytes), end);
        }),
        2000,
      ));
  }

  it('detects one structure however long the head is', () => {
    const bytes = Buffer.from(`Title\n\nitem;price\n${'ä;1,5\n'.repeat(6000)}${'a,b,c\n'.repeat(20000)}`);
    const whole = readStructure(bytes, true, { unit: 'auto' }, { name: 'a.csv' });
    const heads = [0, 5, 30, 32768, 32790, 100000].map((length) =>
      readStructure(bytes.subarray(0, length), false, { unit: 'auto' }, { name: 'a.csv' }),
    );
    assert.deepEqual(heads, [undefined, undefined, undefined, undefined, whole, whole]);
  });
});
