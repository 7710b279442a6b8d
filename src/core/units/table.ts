import { block } from './block';
import { csv } from './csv';
import { item } from './item';
import { line } from './line';
import { log } from './log';
import { paragraph } from './paragraph';
import type { BoundaryFinder, Dividers, UnitType } from './unit';

/** Every unit. The picker, the flags, the validation and the file engine read this table. */
export const UNITS = { line, block, paragraph, csv, log, item } satisfies Record<string, UnitType>;

export type UnitName = keyof typeof UNITS;

export const UNIT_NAMES = Object.keys(UNITS) as UnitName[];

/** How text is cut into records, and a record into fields. */
export interface Shape extends Dividers {
  readonly unit: UnitName;
  /** The records are objects in this notation, and a field's name is the path of a member. */
  readonly members?: 'json' | 'yaml';
}

export function unitOf({ unit }: Shape): UnitType {
  return UNITS[unit];
}

/** The shape's unit must be one that streams. */
export function boundariesOf(shape: Shape): BoundaryFinder {
  const { streaming } = unitOf(shape);
  if (!streaming) throw new Error(`The unit ${shape.unit} cannot be read as a stream.`);
  return streaming.boundaries(shape);
}
