import { sortedIndexes } from '../algorithms/run';
import type { Sortable } from '../algorithms/sortable';
import { quote } from '../format';
import { valueReader } from '../keys/values';
import type { Card } from './trace';
import type { TraceInput } from './trace-input';

/** As much as a bar has room for. */
const LABEL_LENGTH = 40;
const SUBSCRIPT_ZERO = 0x2080;

/** Each record's rank among the distinct keys, from 0. */
export function ranksOf(input: Sortable): Uint32Array {
  const order = sortedIndexes(input, { algorithm: 'auto', stable: true });
  const ranks = new Uint32Array(input.length);
  for (let i = 1; i < order.length; i++) {
    ranks[order[i]] = ranks[order[i - 1]] + Number(input.compare(order[i - 1], order[i]) !== 0);
  }
  return ranks;
}

/** The first position whose record stood before the equal one that it now follows; -1 if ties kept order. */
export function firstMovedTie(order: Uint32Array, ranks: ArrayLike<number>): number {
  return order.findIndex(
    (record, i) => i > 0 && ranks[order[i - 1]] === ranks[record] && order[i - 1] > record,
  );
}

/** A card is labelled with the first line of its first key, or of its record if it has no key. */
export function cardsOf({ texts, plan, input }: TraceInput): Card[] {
  const keyOf = valueReader(plan.keys[0].selector, plan.shape);
  const ranks = [...ranksOf(input)];
  return ranks.map((rank, i) => {
    const line = (keyOf(texts[i]) ?? texts[i]).trim().split(/[\r\n]/, 1)[0];
    const characters = [...line.slice(0, 2 * LABEL_LENGTH + 1).replaceAll('\t', ' ')];
    const label = characters.slice(0, LABEL_LENGTH).join('') + (characters.length > LABEL_LENGTH ? '…' : '');
    if (ranks.indexOf(rank) === ranks.lastIndexOf(rank)) return { label, rank };
    return { label, rank, tie: ranks.slice(0, i + 1).filter((other) => other === rank).length };
  });
}

/** A card in a sentence or between brackets: `42`, `42₂`, or `"two words"`. */
export function nameOf({ label, tie }: Pick<Card, 'label' | 'tie'>): string {
  const subscript = [...String(tie ?? '')].map((digit) =>
    String.fromCharCode(SUBSCRIPT_ZERO + Number(digit)),
  );
  return (/^[^\s"[\]()*\p{C}]+$/u.test(label) ? label : quote(label)) + subscript.join('');
}
