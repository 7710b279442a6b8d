import fc from 'fast-check';
import { sign } from '../text/support';
import { agrees, ascending, compareLists, same, unreadable } from './support';

describe('the host order', () => {
  it('agrees with the URL parser', () => {
    const labels = fc.array(fc.constantFrom('a', 'A', 'b', 'a-b', 'ab', 'a1', 'www', 'com'), {
      minLength: 1,
      maxLength: 4,
    });
    const model = fc
      .tuple(fc.constantFrom('', 'jo@', 'jo.b:pw@'), labels, fc.constantFrom('/', '/a', '/b.c', '/?to=x@y.z'))
      .map(([user, name, rest]) => {
        const text = `https://${user}${name.join('.')}${rest}`;
        const { hostname, pathname, search } = new URL(text);
        return { text, labels: hostname.split('.').reverse(), rest: [pathname + search, user] };
      });
    agrees(
      { by: 'host' },
      model,
      (a, b) => compareLists(a.labels, b.labels, sign) || compareLists(a.rest, b.rest, sign),
    );
  });

  it('orders addresses at one host by name', () =>
    ascending('host', ['amy@b.com', 'Zed.a.org@b.com', 'Al <al@mail.b.com>', 'mailto:al@a.org']));

  it('finds the host in a line', () =>
    ascending('host', [
      '||a.com^',
      '0.0.0.0 b.com',
      '*.b.com',
      'git@c.com:z.org/x.git',
      'server d.com:80;',
      '127.0.0.1 localhost',
    ]));

  it('puts IP addresses first, by value', () =>
    ascending('host', ['9.0.0.2', 'http://10.0.0.1:80/', '10.0.1.0', 'http://[::1]/', 'fe80::1', 'a.com']));

  it('ignores case and the dot of the root', () => same('host', ['é.com', 'É.COM', 'é.com.']));

  it('finds no host in signs alone', () => unreadable('host', ['???', ' ']));
});
