import { bed } from './bed';
import { date } from './date';
import { commaDecimal, decimal } from './decimal';
import type { Dialect } from './domain';
import { bareHex, prefixedHex } from './hex';
import { groupedInteger, integer, pointGroupedInteger } from './integer';
import { ip } from './ip';
import { dateTime, time } from './time';

/** Every way to write values. Where several read an input equally well, the earliest is taken. */
export const DIALECTS = {
  ip,
  dateTime,
  time,
  date,
  bed,
  integer,
  decimal,
  prefixedHex,
  groupedInteger,
  commaDecimal,
  pointGroupedInteger,
  bareHex,
} satisfies Record<string, Dialect>;

export type DialectName = keyof typeof DIALECTS;
