/** The share of values that may be strays, such as a heading or a total. One always may. */
const STRAY_SHARE = 0.1;

/** Whether the values pass, but for a few strays. */
export function mostly(values: readonly string[], passes: (value: string) => boolean): boolean {
  const allowed = Math.min(Math.max(1, STRAY_SHARE * values.length), (values.length - 1) / 2);
  let strays = 0;
  for (const value of values) if (!passes(value) && ++strays > allowed) return false;
  return values.length > 0;
}
