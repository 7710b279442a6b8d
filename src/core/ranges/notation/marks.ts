// Tables with semicolons come from places where 1.200 is a thousand and more, and 1,200 is less than two.
import { RiffleError } from '../../errors';
import { quote } from '../../format';
import type { Parts } from './grammar';

/** A number whose one mark may be decimal, or may part the thousands. */
const TWO_WAYS = /^[-+−]?[1-9]\d{0,2}[.,]\d{3}$/;
const UNMARKED = /^[-+−]?\d+$/;

/** Whether some values have such a mark, and none, like 1.5 or 1.200.000, shows what it means. */
export function leaveMarkOpen(values: readonly string[]): boolean {
  const marked = values.filter((value) => !UNMARKED.test(value));
  return marked.length > 0 && marked.every((value) => TWO_WAYS.test(value));
}

/** Throws if semicolons part the row's cells and an end of its range can be read in two ways. */
export function refuseOpenMark({
  joiner = '',
  start,
  separator,
  end,
  extra = '',
}: Pick<Parts, 'start' | 'separator' | 'end'> & Partial<Parts>): void {
  const value = [start, end].find((text) => TWO_WAYS.test(text));
  if (!value || !(joiner + separator + extra.trimStart().charAt(0)).includes(';')) return;
  const reason = `${quote(value)} can be the integer ${value.replace(/[.,]/, '')} or a decimal.`;
  throw new RiffleError('ambiguous', reason, {
    remedy: { option: 'kind', advice: 'Set %s to integer or decimal.' },
  });
}
