import { FIELD_MARK } from '../group-keys';
import type { Source } from '../source';
import { cellOf } from '../table/cells';

/** A group's fields as they stand around each of its ranges. */
export interface GroupText {
  readonly before: string;
  /** As in `80/tcp`, without its joiner. */
  readonly tag: string;
  readonly after: string;
}

export const NO_GROUP: GroupText = { before: '', tag: '', after: '' };

export function groupTextOf(group: string, source: Source): GroupText {
  if (source.groupFields === 0) return NO_GROUP;
  const { joiner, quotedLabels } = source.notation;
  const fields = group.split(FIELD_MARK);
  const delimiter =
    source.form === 'table'
      ? source.delimiter
      : source.form === 'notation'
        ? source.syntax.delimiter
        : undefined;
  const cells = fields.map((field, i) =>
    delimiter && delimiter !== ' '
      ? cellOf(field, delimiter, quotedLabels[i])
      : quotedLabels[i]
        ? `"${field}"`
        : field,
  );
  const before = (count: number): string =>
    cells
      .slice(0, count)
      .map((cell) => cell + (cell ? joiner : joiner.replace(/^ +(?=\S)/, '')))
      .join('');
  if (source.form === 'notation') {
    const labels = source.groupFields - Number(source.syntax.tagged ?? 0);
    return { before: before(labels), tag: fields[Math.max(1, labels)] ?? '', after: '' };
  }
  // As in bedtools, only the chromosome comes before the positions.
  const count = source.form === 'table' && source.format ? 1 : fields.length;
  return {
    before: before(count),
    tag: '',
    after: cells
      .slice(count)
      .map((cell) => joiner + cell)
      .join(''),
  };
}
