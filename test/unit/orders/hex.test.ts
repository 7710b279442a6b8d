import fc from 'fast-check';
import { sign } from '../text/support';
import { agrees, ascending, same, unreadable } from './support';

describe('the hex order', () => {
  it('agrees with BigInt', () => {
    const model = fc
      .tuple(
        fc.constantFrom('', '0x', '0X', '#', 'id '),
        fc.oneof(
          fc.stringMatching(/^[01aF]{1,3}$/),
          fc.stringMatching(/^[\da-fA-F]{1,70}$/, { size: 'large' }),
        ),
      )
      .map(([lead, digits]) => ({ text: lead + digits, value: BigInt(`0x${digits}`) }));
    agrees({ by: 'hex' }, model, (a, b) => sign(a.value, b.value));
  });

  it('reads the forms of source code', () =>
    same('hex', ['1ff', '0x1_FF', '0x1FFul', '01FFh', 'U+01FF', 'REG_A = 0x1ff', 'café 1ff']));

  it('goes on to the later groups of a UUID or a MAC address', () =>
    ascending('hex', ['00:1a', '00:1a:09', '00:1A:a0', '00:b0:00', '0a-00']));

  it('takes no part of a word for a number', () => unreadable('hex', ['faces', 'xff', '0x', '12g']));
});
