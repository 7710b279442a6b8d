import fc from 'fast-check';
import { sign } from '../text/support';
import { agrees, ascending, same, unreadable } from './support';

const pad = (number, width = 2) => String(number).padStart(width, '0');

/** Ways to write days, hours, minutes, seconds and milliseconds. */
const NOTATIONS = [
  (d, h, m, s, ms) => `${24 * d + h}h${m}m${s}.${pad(ms, 3)}s`,
  (d, h, m, s, ms) => `${d}d${h}h${m}m${s}s${1000 * ms}µs`,
  (d, h, m, s, ms) => `P${d}DT${h}H${m}M${s}.${pad(ms, 3)}S`,
  (d, h, m, s, ms) => `${d} days, ${h} hours, ${m} minutes and ${1000 * s + ms} ms`,
  (d, h, m, s, ms) => `${24 * d + h}:${pad(m)}:${pad(s)}.${pad(ms, 3)}`,
  (d, h, m, s, ms) => `${d}-${pad(h)}:${pad(m)}:${pad(s)}.${pad(ms, 3)}`,
  (d, h, m, s, ms) => `${d} days, ${h}:${pad(m)}:${pad(s)}.${pad(ms, 3)}000`,
  (d, h, m, s, ms) => `${((24 * d + h) * 60 + m) * 60 + s}${pad(ms, 3)}000000ns`,
];

describe('the duration order', () => {
  it('agrees with whole milliseconds, in every notation', () => {
    const upTo = (max) => fc.oneof(fc.nat(1), fc.nat(max));
    const model = fc
      .tuple(fc.constantFrom(...NOTATIONS), fc.boolean(), upTo(5000), upTo(23), upTo(59), upTo(59), upTo(999))
      .map(([write, negative, d, h, m, s, ms]) => ({
        text: (negative ? '-' : '') + write(d, h, m, s, ms),
        value: (negative ? -1 : 1) * Date.UTC(1970, 0, 1 + d, h, m, s, ms),
      }));
    agrees({ by: 'duration' }, model, (a, b) => sign(a.value, b.value));
  });

  it('reads every spelling of one length as that length', () => {
    same('duration', [
      '66m',
      '1.1h',
      '1H6M',
      '6m1h',
      '1 hr 6 mins',
      'PT1H6M',
      '1:06:00',
      '66:00',
      '3960',
      '3,960 s',
      '６６m',
    ]);
    same('duration', ['1y', '365d', '12 months', 'P1Y', 'P12M', 'a year ago', '365.00:00:00']);
    same('duration', ['14 mo', '1y 2mo', 'P1Y2M']);
    same('duration', ['1y120s', 'P1YT2M']);
    same('duration', ['500us', '.5ms', '500 μs', '5e-4s', 'job3 took 0.5ms', '500us 2h']);
    same('duration', ['1,5 h', '90 min']);
  });

  it('tells fractions of a nanosecond apart', () =>
    ascending('duration', ['0', '0.25 ns/op', '0.3 ns/op', '1ns']));

  it('reads what Docker prints', () =>
    ascending('duration', [
      'Less than a second',
      '5 seconds',
      'About a minute',
      '2 minutes',
      'About an hour',
      'Up 2 weeks',
    ]));

  it('takes no other amount for a duration', () =>
    unreadable('duration', ['12 apples', '5km', 'v1.5s', 'soon', '#DIV/0!']));
});
