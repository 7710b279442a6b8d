import { isBlank } from '../ascii';
import { natural } from './natural';
import type { CollatedOrder } from './order';

// A line is compared in three parts: its name, what else stands inside the name's quotes, and the rest.
// The middle part puts `"a": 1` before `"a b": 1`.

export const name: CollatedOrder = {
  label: 'Name',
  summary: 'The leading name, then the rest: pad: before pad-top:',
  collated: true,
  encoder(settings) {
    const encode = natural.encoder(settings);
    return (bytes, start, end, key) => {
      let nameStart = start;
      while (nameStart < end && isBlank(bytes[nameStart])) nameStart++;
      const quote = nameStart < end && isQuote(bytes[nameStart]) ? bytes[nameStart++] : -1;
      let nameEnd = nameStart;
      while (nameEnd < end && bytes[nameEnd] !== quote && !endsName(bytes[nameEnd])) nameEnd++;
      let closing = nameEnd;
      if (quote >= 0) while (closing < end && bytes[closing] !== quote) closing++;
      const restStart = quote >= 0 ? Math.min(closing + 1, end) : closing;
      return (
        encode(bytes, nameStart, nameEnd, key) &&
        encode(bytes, nameEnd, closing, key) &&
        encode(bytes, restStart, end, key)
      );
    };
  },
};

function isQuote(byte: number): boolean {
  return byte === 0x22 || byte === 0x27 || byte === 0x60;
}

function endsName(byte: number): boolean {
  return byte === 0x3a || byte === 0x3d || isBlank(byte);
}
