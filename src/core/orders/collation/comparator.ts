import type { Reading } from '../order';

export function collatorFor(
  { locale, ignoreCase }: Reading,
  numeric?: true,
): (a: string, b: string) => number {
  return new Intl.Collator(locale, { numeric, sensitivity: ignoreCase ? 'accent' : undefined }).compare;
}
