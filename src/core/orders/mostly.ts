/** The share of values that may be strays, such as a heading or a total. */
const STRAY_SHARE = 0.1;

/** Whether the values pass, but for a few strays. A short list may have `spare` of them, if most others pass. */
export function mostly(values: readonly string[], passes: (value: string) => boolean, spare = 1): boolean {
  const allowed = Math.min(Math.max(spare, STRAY_SHARE * values.length), (values.length - 1) / 2);
  let strays = 0;
  for (const value of values) if (!passes(value) && ++strays > allowed) return false;
  return values.length > 0;
}
