import fc from 'fast-check';
import { sign } from '../text/support';
import { agrees, ascending, same, unreadable } from './support';

const inAnyCase = (text) => fc.constantFrom(text, text.toUpperCase(), text.toLowerCase(), ` ${text} `);

describe('the list order', () => {
  it('agrees with the place in a given list', () => {
    const list = ['To do', 'in progress', 'Überfällig', 'done', 'done?', '10', '9'];
    const model = fc
      .nat(list.length - 1)
      .chain((place) => inAnyCase(list[place]).map((text) => ({ text, place })));
    agrees({ list }, model, (a, b) => sign(a.place, b.place));
  });

  it('puts other values last, in both directions', () => {
    const list = ['low', 'high', 'LOW'];
    ascending('list', ['low', 'high', 'lowest'], { list });
    ascending('list', ['high', 'low', 'low risk'], { list, order: 'desc' });
  });

  for (const locale of ['en', 'de', 'pt', 'ru', 'ja']) {
    for (const [part, days] of [
      ['weekday', 7],
      ['month', 365],
    ] as const) {
      it(`agrees with the calendar on each ${part} in the locale ${locale}`, () => {
        const model = fc.tuple(fc.nat(days - 1), fc.constantFrom('long', 'short')).map(([day, length]) => {
          const date = new Date(2024, 0, 1 + day);
          return {
            text: date.toLocaleString(locale, { [part]: length }),
            place: part === 'month' ? date.getMonth() : day,
          };
        });
        agrees({ by: 'list', locale }, model, (a, b) => sign(a.place, b.place), 5);
      });
    }
  }

  it('knows log levels, also before a message', () => {
    ascending('list', ['trace', 'DEBUG x', '[info] y', 'notice', 'Warning: z', 'error', 'critical', 'fatal']);
    same('list', ['warn', 'WARNING', '"warn",', '- warn']);
  });

  it('takes no longer word for a name', () => unreadable('list', ['Monkey', 'Mayé', 'info2', 'x May']));
});
