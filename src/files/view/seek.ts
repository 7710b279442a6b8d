import type { Span } from '../../core/span';
import type { FileView } from './file-view';
import { keyedRecords } from './sample';

/** Below this, reading the rows in turn costs no more than another probe. */
const LINEAR_BELOW = 16 * 1024;

/** Places a row against a span of keys: negative before it, 0 inside it, positive after it. */
export type Placer = (record: string) => number;

/** Binary search by offset in a sorted file: the rows in a span of keys, or an empty span where they would be. */
export async function seek(view: FileView, place: Placer): Promise<Span> {
  const start = await partitionPoint(view, 0, (record) => place(record) < 0);
  return { start, end: await partitionPoint(view, start, (record) => place(record) <= 0) };
}

/** The start of the first row from `from` on for which `holds` is false, or the file's end. */
async function partitionPoint(
  view: FileView,
  from: number,
  holds: (record: string) => boolean,
): Promise<number> {
  const { length } = view.text;
  let low = from;
  // It holds for every row that starts before `low`, and for none that starts at or after `high`.
  for (let high = length; high - low > LINEAR_BELOW;) {
    const middle = Math.floor((low + high) / 2);
    const { done, value: record } = await keyedRecords(view, middle, high).next();
    if (!done && holds(record.text)) low = record.end;
    else high = middle;
  }
  for await (const record of keyedRecords(view, low, length)) if (!holds(record.text)) return record.start;
  return length;
}
