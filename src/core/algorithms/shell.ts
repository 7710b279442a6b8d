import type { Algorithm } from './algorithm';
import { insert } from './insertion';

/** Marcin Ciura's gaps, found by experiment, and the usual factor for going on from them. */
const FIRST_GAPS = [1, 4, 10, 23, 57, 132, 301, 701];
const GAP_GROWTH = 2.25;

export const shell: Algorithm = {
  label: 'Shellsort',
  summary: 'Insertion sort over records far apart, then ever closer',
  stable: false,
  cost: 'about n^1.25',
  sort(array) {
    for (const gap of gapsBelow(array.length).reverse()) {
      array.observer?.reached({ kind: 'gap', gap });
      for (let next = gap; next < array.length; next++) insert(array, 0, next, gap);
    }
  },
};

function gapsBelow(length: number): number[] {
  const gaps = [...FIRST_GAPS];
  while (gaps[gaps.length - 1] < length) gaps.push(Math.floor(gaps[gaps.length - 1] * GAP_GROWTH));
  return gaps.filter((gap) => gap < length);
}
