/** The cases of a file in test/cases: one JSON object a line. */
export const parseCases = (lines: string) =>
  lines
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
