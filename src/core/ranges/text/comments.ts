import type { Entry, ReadTexts } from './read-texts';

/** Carries comments over to ranges that are printed afresh: each goes with the result that took in its range. */
export class CommentQueue {
  private readonly commented: readonly Entry[];
  private next = 0;

  constructor(
    private readonly read: ReadTexts,
    private readonly writeLine: (text: string) => void,
  ) {
    this.commented = read.entries.filter((entry) => entry.above.length > 0 || entry.comment);
  }

  /** Writes the comments that belong above a result, and returns those that belong beside it. */
  take(group: string, start: unknown, end: unknown): string {
    const { ranks, readers } = this.read;
    const beside = new Map<string, string>();
    for (; this.next < this.commented.length; this.next++) {
      const entry = this.commented[this.next];
      const order = Number(ranks.get(entry.group)) - Number(ranks.get(group));
      if (order > 0 || (order === 0 && readers.domain.compare(entry.start, end) >= 0)) break;
      const overlaps = order === 0 && readers.domain.compare(entry.end, start) > 0;
      this.writeAbove(entry, !overlaps);
      const comment = entry.comment.trim();
      if (overlaps && comment && !beside.has(comment)) {
        beside.set(comment, beside.size === 0 ? entry.comment : ` ${comment}`);
      }
    }
    return [...beside.values()].join('');
  }

  /** Writes the comments of ranges that lie beyond the last result. */
  flush(): void {
    for (const entry of this.commented.slice(this.next)) this.writeAbove(entry, true);
  }

  private writeAbove({ above, text, comment }: Entry, withOwnComment: boolean): void {
    for (const line of above) this.writeLine(line);
    if (withOwnComment && comment) this.writeLine(text.slice(0, text.search(/\S/)) + comment.trim());
  }
}
