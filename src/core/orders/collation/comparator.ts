import type { OrderSettings } from '../order';

export function collatorFor(
  { locale, ignoreCase }: OrderSettings,
  numeric?: true,
): (a: string, b: string) => number {
  const options = { numeric, sensitivity: ignoreCase ? 'accent' : undefined } as const;
  // The first collator takes 15 ms to make, and text that has byte keys never needs one.
  let collator: Intl.Collator | undefined;
  return (a, b) => (collator ??= new Intl.Collator(locale, options)).compare(a, b);
}
