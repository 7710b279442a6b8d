import type { SortInput } from '../worker/tasks/sort';
import type { Sample } from './draft';

/** Every row's preview sorts the sample, and the picker has to open at once. */
const SAMPLE_CHARACTERS = 40_000;

/** The start of an input's first text. */
export function sampleOf(input: SortInput): Sample {
  if ('keys' in input) return { sample: input, share: 1 };
  const [piece] = input.pieces;
  if (piece.text.length <= SAMPLE_CHARACTERS) return { sample: { pieces: [piece] }, share: 1 };
  const start = wholeRows(piece.text.slice(0, SAMPLE_CHARACTERS));
  const { cursor = 0 } = piece;
  // The line with the cursor comes along, since it says which column of a table is meant.
  const line =
    cursor < start.length ? '' : piece.text.slice(piece.text.lastIndexOf('\n', cursor - 1) + 1, cursor);
  const text = start + (line.length < SAMPLE_CHARACTERS ? closed(line) : '');
  const sample = { ...piece, text, cursor: cursor < start.length ? cursor : text.length };
  return { sample: { pieces: [sample] }, share: text.length / piece.text.length };
}

/** Cuts after a line, and not inside a quoted cell that has line breaks. */
export function wholeRows(head: string): string {
  const lines = head.slice(0, head.lastIndexOf('\n') + 1) || head;
  const earlier = lines.slice(0, lines.lastIndexOf('\n', lines.lastIndexOf('"')) + 1);
  return endsInQuote(lines) && earlier.length > lines.length / 2 ? earlier : lines;
}

function closed(line: string): string {
  return endsInQuote(line) ? `${line}"` : line;
}

function endsInQuote(text: string): boolean {
  return text.split('"').length % 2 === 0;
}
