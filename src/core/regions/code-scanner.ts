/** Follows brackets and quotes from line to line, knowing nothing of the language but its comment mark. */
export class CodeScanner {
  private readonly depths = [0, 0, 0];
  private quote = '';

  constructor(private readonly commentMark: string | undefined) {}

  get isBalanced(): boolean {
    return this.quote === '' && this.depths.every((depth) => depth === 0);
  }

  /** Reads a line, and returns the offset at which its comment starts, or its length. */
  scan(line: string): number {
    for (let at = 0; at < line.length; at++) {
      const character = line[at];
      if (character === '\\') {
        if (/['"`\\]/.test(line[at + 1] ?? '')) at++;
      } else if (this.quote) {
        if (!line.startsWith(this.quote, at)) continue;
        at += this.quote.length - 1;
        this.quote = '';
      } else if (this.commentMark && line.startsWith(this.commentMark, at)) {
        return at;
      } else if ('\'"`'.includes(character)) {
        this.quote = line.startsWith(character.repeat(3), at) ? character.repeat(3) : character;
        at += this.quote.length - 1;
      } else {
        const bracket = '()[]{}'.indexOf(character);
        if (bracket >= 0) this.depths[bracket >> 1] += bracket & 1 ? -1 : 1;
      }
    }
    return line.length;
  }
}
