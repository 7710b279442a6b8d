import { Trie } from '../trie';

export const MONTHS = [
  'January',
  'February',
  'March',
  'April',
  'May',
  'June',
  'July',
  'August',
  'September',
  'October',
  'November',
  'December',
];

/** German, French, Spanish, Italian, Portuguese and Dutch. */
const FOREIGN_MONTHS = [
  'januar jänner janvier enero gennaio janeiro januari',
  'februar février febrero febbraio fevereiro februari',
  'märz mrz mars marzo março maart mrt',
  'avril abril aprile',
  'mai mayo maggio maio mei',
  'juni juin junio giugno junho',
  'juli juillet julio luglio julho',
  'août agosto augustus',
  'septembre septiembre settembre setembro',
  'oktober octobre octubre ottobre outubro',
  'novembre noviembre novembro',
  'dezember décembre diciembre dicembre dezembro',
];

/** Hours east of UTC: the zones of RFC 2822, and others whose letters have one meaning. */
const ZONES: Record<string, number> = {
  ...{ ut: 0, utc: 0, gmt: 0, wet: 0, west: 1, bst: 1, cet: 1, cest: 2, eet: 2, eest: 3, msk: 3 },
  ...{ est: -5, edt: -4, cst: -6, cdt: -5, mst: -7, mdt: -6, pst: -8, pdt: -7, akst: -9, akdt: -8, hst: -10 },
  ...{ hkt: 8, sgt: 8, awst: 8, jst: 9, kst: 9, acst: 9.5, aest: 10, aedt: 11, nzst: 12, nzdt: 13 },
};

/** Added to the number of a month whose name is not English. */
export const FOREIGN = 12;

let months: Trie | undefined;
let zones: Trie | undefined;

/** The month, from 1, that a word names or abbreviates. */
export function monthNames(): Trie {
  return (months ??= new Trie([...spellings(FOREIGN_MONTHS, FOREIGN + 1), ...spellings(MONTHS, 1)]));
}

/** Seconds east of UTC. */
export function zoneNames(): Trie {
  return (zones ??= new Trie(Object.entries(ZONES).map(([name, hours]) => [name, (3600 * hours) | 0])));
}

/** Each name in full, and cut to three, four and five letters. */
function spellings(names: readonly string[], first: number): [string, number][] {
  const cuts = (name: string): string[] => [name, name.slice(0, 3), name.slice(0, 4), name.slice(0, 5)];
  return names.flatMap((month, i) =>
    month
      .split(' ')
      .flatMap(cuts)
      .map((spelling): [string, number] => [spelling, first + i]),
  );
}
