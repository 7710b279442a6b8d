import { LF } from '../../core/ascii';
import type { Span } from '../../core/span';
import { literalPattern } from '../../core/view';
import type { Control } from '../job/progress';
import { cancelled } from '../system/errors';
import { MAX_CHARACTER } from './block';
import type { FileView } from './file-view';
import { keyedRecords } from './sample';
import type { Placer } from './seek';

/** Short enough that the extension host is never kept busy for long. */
const STEP = 256 * 1024;

/** Gives an offset in each matching row of a stretch, in order. */
export type Matcher = (stretch: Span) => Promise<number[]>;

/** An offset in the nearest match after `from`, or before it. At the file's end it goes on from the other end. */
export async function scan(
  view: FileView,
  matcher: Matcher,
  { from, backwards }: { from: number; backwards: boolean },
  { signal, onProgress }: Control,
): Promise<number | undefined> {
  const { start, end } = view.outline.body;
  const sides = [
    { start: from, end },
    { start, end: from },
  ];
  let bytes = 0;
  for (const side of backwards ? sides.reverse() : sides) {
    for (const stretch of stretchesOf(side, backwards)) {
      if (signal?.aborted) throw cancelled();
      const found = (await matcher(stretch)).at(backwards ? -1 : 0);
      if (found !== undefined) return found;
      bytes += stretch.end - stretch.start;
      onProgress?.({ phase: 'reading', bytes, fraction: bytes / (end - start) });
    }
  }
  return undefined;
}

function* stretchesOf({ start, end }: Span, backwards: boolean): Generator<Span> {
  for (let done = 0; done < end - start; done += STEP) {
    const length = Math.min(STEP, end - start - done);
    const from = backwards ? end - done - length : start + done;
    yield { start: from, end: from + length };
  }
}

/** Matches rows that hold a text, case aside. It does not cut rows, so it sees all of even the longest line. */
export function textMatcher({ text }: FileView, target: string): Matcher {
  const pattern = literalPattern(target);
  const overlap = MAX_CHARACTER * target.length;
  const scratch = text.allocate(STEP + overlap);
  return async ({ start, end }) => {
    const block = await text.read(start, end - start + overlap, scratch);
    const { bytes } = block;
    // A code page is slow to decode around a cut character, so the cut lines at both ends are decoded apart.
    const cuts = [0, bytes.indexOf(LF) + 1, bytes.lastIndexOf(LF) + 1, bytes.length];
    const parts = cuts.slice(1).map((to, i) => block.text(cuts[i], to));
    if (!parts.some((part) => pattern.test(part))) return [];
    const found = [];
    let at = 0;
    for (const line of parts.join('').split('\n')) {
      if (start + at < end && pattern.test(line)) found.push(start + at);
      at = bytes.indexOf(LF, at) + 1;
    }
    return found;
  };
}

/** Matches rows whose key lies in a span. */
export function keyMatcher(view: FileView, place: Placer): Matcher {
  return async ({ start, end }) => {
    const found = [];
    for await (const record of keyedRecords(view, start, end))
      if (place(record.text) === 0) found.push(record.start);
    return found;
  };
}
