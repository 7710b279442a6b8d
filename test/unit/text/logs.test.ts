import assert from 'node:assert/strict';
import fc from 'fast-check';
import { check, lines, oneStep } from './support';

const LOG = { name: 'a.log' };
const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
const bare = (digits) => String(Number(digits));

/** Each writes one entry from the parts of its time. */
const FORMATS = {
  'a lead of fields': ({ Y, M, D, clock, n }) => `web-${n} api ${Y}-${M}-${D} ${clock} INFO x`,
  'a lead of marks': ({ Y, mon, D, clock }) => `####<${mon} ${D}, ${Y} ${clock} UTC> <Info> x`,
  'a web server': ({ Y, mon, D, clock, n }) => `10.0.0.${n} - - [${D}/${mon}/${Y}:${clock} +0000] "GET /"`,
  'Unix time after fields': ({ unix, n }) => `${n} node-${n} unix.hw ${unix} 1 x`,
  'an audit log': ({ unix, n }) => `type=T${n} msg=audit(${unix}.000:${n}): x`,
  dmesg: ({ unix }) => `[${String(unix - 1.76e9).padStart(9)}.000000] usb 1-1: x`,
  'unpadded compact stamps': ({ Y, M, D, clock }) =>
    `${Y}${M}${D}-${clock.split(':').map(bare).join(':')}:6|Step|x`,
  'compact stamps with a dot': ({ Y, M, D, clock }) => `${Y}${M}${D}.${clock.replaceAll(':', '')},672:WARN:x`,
  'six and six digits': ({ Y, M, D, clock, n }) =>
    `${Y.slice(2)}${M}${D} ${clock.replaceAll(':', '')} ${n} INFO x`,
  'no years': ({ mon, D, clock }) => `${mon} ${bare(D).padStart(2)} ${clock} host cron: x`,
  "date's own form": ({ Y, mon, D, clock }) => `Wed ${mon} ${D} ${clock} EST ${Y} x\n/a\n/b`,
  'a quoted day and time': ({ Y, M, D, clock }) => `"${Y}-${M}-${D}" "${clock}" "x"`,
  'a heading': ({ Y, M, D, clock }) => `# Time: ${Y}-${M}-${D}T${clock}Z\n# User: x\nuse db;\nSELECT 1;`,
};

function partsOf(unix, n) {
  const [Y, M, D, clock] = new Date(1000 * unix).toISOString().split(/[-T.]/);
  return { unix, n, Y, M, D, clock, mon: MONTHS[M - 1] };
}

describe('logs', () => {
  // From December 2025 to January 2026.
  const times = fc.uniqueArray(fc.integer({ min: 1_765_000_000, max: 1_769_000_000 }), { minLength: 2 });

  for (const [name, write] of Object.entries(FORMATS)) {
    it(`puts ${name} in the order of time`, () =>
      check(
        fc.property(times, (all) => {
          const log = (some) => lines(some.map((unix) => write(partsOf(unix, all.indexOf(unix)))));
          assert.equal(oneStep(log(all), LOG).text, log(all.toSorted((a, b) => a - b)));
        }),
        25,
      ));
  }

  it('holds to the place of the stamp, whatever dates a message has', () => {
    const entry = (day, other) =>
      `db 2026-03-0${day} 10:00:00 failed\nvalid until or before ${other}-01-01 10:00:00\n`;
    assert.equal(oneStep(entry(2, 2000) + entry(1, 2030), LOG).text, entry(1, 2030) + entry(2, 2000));
  });

  it('keeps the directives of a W3C log on top', () => {
    const top = '#Date: 2026-03-09 10:00:00\n#Fields: date time path\n';
    const [a, b, c] = [1, 2, 3].map((day) => `2026-03-0${day} 10:00:00 /x\n`);
    assert.equal(oneStep(top + c + a + b, LOG).text, top + a + b + c);
  });

  it('asks about day and month only where the order depends on it', () => {
    const sorted = lines(['03/01/2026 09:00:00 a', '03/01/2026 10:00:00 b', '03/02/2026 08:00:00 c']);
    assert.equal(oneStep(lines(sorted.trim().split('\n').reverse()), LOG).text, sorted);
    assert.throws(() => oneStep(`${sorted}01/04/2026 08:00:00 d\n`, LOG), /can be/);
    assert.throws(() => oneStep(`${sorted}2026-02-01 08:00:00 d\n`, LOG), /can be/);
  });
});
