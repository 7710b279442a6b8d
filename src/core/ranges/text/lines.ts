export interface Lines {
  readonly texts: readonly string[];
  /** The last line may have none. */
  readonly endings: readonly string[];
}

/** With `crEndsLines`, CR alone ends the lines of a text that has no LF. */
export function linesOf(text: string, crEndsLines: boolean): Lines {
  const ending = crEndsLines && !text.includes('\n') ? /\r/g : /\r?\n/g;
  const texts = text.split(ending);
  if (texts.at(-1) === '') texts.pop();
  return { texts, endings: text.match(ending) ?? [] };
}

/** What ends the lines of a result that have no ending of their own. */
export function firstEnding(inputs: readonly Lines[]): string {
  return inputs.find(({ endings }) => endings.length > 0)?.endings[0] ?? '\n';
}
