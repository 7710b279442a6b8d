const MIN_MEMORY = 64 * 1024;

/** Bytes for 65536, "64K", "256MB" or "1.5GiB"; undefined for anything else, or less than 64K. */
export function parseMemory(value: unknown): number | undefined {
  if (typeof value !== 'string' && typeof value !== 'number') return undefined;
  const match = /^(\d+(?:\.\d+)?) ?(?:([kmgt])i?)?b?$/i.exec(String(value));
  if (!match) return undefined;
  const power = match[2] ? 'kmgt'.indexOf(match[2].toLowerCase()) + 1 : 0;
  const bytes = Math.floor(Number(match[1]) * 1024 ** power);
  return bytes >= MIN_MEMORY ? bytes : undefined;
}
