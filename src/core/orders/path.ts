import { BACKSLASH, SLASH } from '../ascii';
import { natural } from './natural';
import type { CollatedOrder } from './order';

// What follows each part. A folder so comes right before what it holds.
const END = 1;
const MORE = 2;

export const path: CollatedOrder = {
  label: 'Paths',
  summary: 'Folder by folder, naturally: a/b, a/b/c, a/b-1, a.txt',
  phrase: 'path order',
  collated: true,
  encoder(settings) {
    const encode = natural.encoder(settings);
    return (bytes, start, end, key) => {
      for (let at = start; at <= end; start = ++at) {
        while (at < end && bytes[at] !== SLASH && bytes[at] !== BACKSLASH) at++;
        if (!encode(bytes, start, at, key)) return false;
        key.push(at < end ? MORE : END);
      }
      return true;
    };
  },
};
