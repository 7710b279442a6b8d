import type { Milestone } from '../algorithms/observer';
import { pluralize } from '../format';
import type { Span } from '../span';

/** One sentence for a milestone. `nameAt` names the card at a position. */
export function describeMilestone(milestone: Milestone, nameAt: (at: number) => string): string {
  switch (milestone.kind) {
    case 'split':
      return `Split ${records(milestone)} into ${halves(milestone)}.`;
    case 'merging':
      return `Merge two sorted runs, of ${halves(milestone)}.`;
    case 'joined':
      return 'The two runs are in order already, so they join without a move.';
    case 'run':
      return `A run of ${records(milestone)} is now sorted.`;
    case 'found':
      return `A run of ${records(milestone)} is in order.`;
    case 'descending':
      return `A run of ${records(milestone)} descends, so reverse it.`;
    case 'short':
      return `A span of ${records(milestone)} is short, so sort it by insertion.`;
    case 'fallback':
      return `Too many pivots were poor, so heapsort takes over ${records(milestone)}.`;
    case 'heapify':
      return 'Build a heap: sink each parent, from the last up, until no child belongs after it.';
    case 'heap':
      return `The heap is complete, and its top, ${nameAt(milestone.start)}, belongs last.`;
    case 'settled':
      return milestone.end - milestone.start === 1
        ? `${nameAt(milestone.start)} is in its final place.`
        : `${records(milestone)} are in their final places.`;
    case 'pivot':
      return `${nameAt(milestone.at)} is the pivot: the median of the first, middle and last.`;
    case 'partitioned': {
      const { start, at, end } = milestone;
      return `${nameAt(at)} is in its final place, with ${at - start} to sort before it and ${end - at - 1} after.`;
    }
    case 'gallop':
      return `One run keeps winning, and a search finds ${pluralize(milestone.count, 'more record')} to take from it.`;
    case 'gap':
      return milestone.gap === 1
        ? 'The last pass is plain insertion sort, with a gap of 1.'
        : `Sort each chain of records that lie ${milestone.gap} apart.`;
    case 'buckets':
      return milestone.depth === undefined
        ? 'Count each value; the counts say where its bucket begins.'
        : `Make a bucket for each value of byte ${milestone.depth + 1} in the keys of ${records(milestone)}.`;
    case 'gathered':
      return 'Gather the buckets in order.';
    case 'gamble':
      return 'That is out of order, so try again at random.';
  }
}

/** `first` and `second` are in the order of the question, and `sign` is its answer. */
export function describeComparison(first: string, second: string, sign: number, breaksTies: boolean): string {
  if (sign !== 0) return `Compare: ${first} belongs ${sign < 0 ? 'before' : 'after'} ${second}.`;
  return `Compare: ${first} ties with ${second}${breaksTies ? ', so their input order decides' : ''}.`;
}

function records({ start, end }: Span): string {
  return pluralize(end - start, 'record');
}

function halves({ start, middle, end }: Span & { middle: number }): string {
  return `${middle - start} and ${end - middle}`;
}
