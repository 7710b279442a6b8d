import type { KeyOptions } from '../options/options';
import type { Selector } from '../options/plan';
import { findColumn, unknownColumn } from './columns';
import type { Structure } from './structure';

/** The part of a record that a key's options name. Refuses a column that the header lacks. */
export function selectorOf({ field, regex, column }: KeyOptions, { columns, shape }: Structure): Selector {
  if (regex !== undefined) return { kind: 'regex', source: regex };
  if (typeof column === 'number') return { kind: 'column', start: column - 1 };
  if (column !== undefined) return { kind: 'column', start: column[0] - 1, end: column[1] };
  if (field === undefined) return { kind: 'record' };
  if (typeof field === 'string' && shape.members) return { kind: 'member', path: field };
  const named = findColumn(columns ?? [], String(field));
  // A number past the last column may be a column's name, as a year is.
  const isPosition = typeof field === 'number' && (named < 0 || field <= (columns?.length ?? 0));
  const index = isPosition ? field - 1 : named;
  // An empty text has no header, and nothing that a wrong column could misplace.
  if (index < 0 && columns?.length !== 0) throw unknownColumn(String(field), columns);
  return { kind: 'field', index: Math.max(index, 0), name: columns?.[index] || undefined };
}
