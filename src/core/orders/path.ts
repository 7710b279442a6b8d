import { BACKSLASH, SLASH } from '../ascii';
import { natural } from './natural';
import type { CollatedOrder } from './order';

// What follows each part. A folder so comes right before what it holds.
const END = 1;
const MORE = 2;
const SEPARATOR = /[/\\]/;

export const path: CollatedOrder = {
  label: 'Paths',
  summary: 'Folder by folder, naturally: a/b, a/b/c, a/b-1, a.txt',
  phrase: 'path order',
  collated: true,
  comparator(settings) {
    const compare = natural.comparator(settings);
    return (a, b) => {
      const left = a.split(SEPARATOR);
      const right = b.split(SEPARATOR);
      for (let i = 0; i < Math.min(left.length, right.length); i++) {
        const difference = compare(left[i], right[i]);
        if (difference !== 0) return difference;
      }
      return left.length - right.length;
    };
  },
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
