// JSON, with the comments, trailing commas and bare names of JSONC and JSON5. Files of it are often far larger than
// source code, so no tree is kept: one pass checks the text, and a node scans for its children when it is asked.
import type { Span } from '../../span';
import { MAX_BLOCKS, MAX_DEPTH } from '../limits';
import { commentAmong, commentSpan, ERROR, Node, type Census, type Limit, type Parser } from '../tree/node';

const PUNCTUATION = '{}[],:';
const WORD = /[^\s{}[\],:"'/]*/y;

/** `kind` is the punctuation, `v` for a string or a word, `/` for a comment, and empty at the end. */
class Scanner {
  kind = '';
  start = 0;

  constructor(
    private readonly text: string,
    public end: number,
  ) {}

  next(): string {
    const { text } = this;
    let at = this.end;
    while (text.charCodeAt(at) <= 0x20) at++;
    const first = text.charAt(at);
    this.start = at++;
    this.kind = PUNCTUATION.includes(first) ? first : 'v';
    if (first === '"' || first === "'") {
      for (; at < text.length && text[at] !== first && text[at] !== '\n'; at++) if (text[at] === '\\') at++;
      at++;
    } else if (first === '/' && (text[at] === '/' || text[at] === '*')) {
      const closer = text[at] === '/' ? '\n' : '*/';
      const close = text.indexOf(closer, at + 1);
      at = close < 0 ? text.length : close + closer.length;
      this.kind = '/';
    } else if (this.kind === 'v') {
      WORD.lastIndex = at;
      WORD.test(text);
      at = WORD.lastIndex;
    }
    this.end = Math.min(at, text.length);
    return this.kind;
  }

  nextCode(): string {
    while (this.next() === '/');
    return this.kind;
  }

  /** From a value's first token to its last. */
  skipValue(): void {
    for (let depth = 0; ; this.next()) {
      if (this.kind === '{' || this.kind === '[') depth++;
      else if (this.kind === '}' || this.kind === ']') depth--;
      if (depth === 0) return;
    }
  }
}

/** Only a text without errors has nodes below its root. */
class JsonNode extends Node {
  protected readChildren(): Node[] {
    const { type, source } = this;
    if (type === 'scalar' || type === ERROR) return [];
    const scanner = new Scanner(source, this.start + (type === 'object' || type === 'array' ? 1 : 0));
    const children = [];
    for (let kind; (kind = scanner.nextCode()) && scanner.start < this.end;) {
      if (!'v{['.includes(kind)) continue;
      const { start } = scanner;
      if (type === 'object') for (let skipped = 0; skipped < 2; skipped++) scanner.nextCode();
      scanner.skipValue();
      const child = type === 'object' ? 'pair' : kind === '{' ? 'object' : kind === '[' ? 'array' : 'scalar';
      children.push(new JsonNode(child, start, scanner.end, source, this));
    }
    return children;
  }
}

export const parseJson: Parser = (text) => {
  const found = survey(text);
  if (typeof found === 'string') return found;
  return {
    root: new JsonNode(found.errors > 0 ? ERROR : 'document', 0, text.length, text, undefined),
    commentAt: (offset) => commentAmong(found.comments, offset),
    census: () => found,
  };
};

/** Counts each token that may not stand where it does as one error. */
function survey(text: string): (Census & { comments: Span[] }) | Limit {
  const scanner = new Scanner(text, 0);
  const comments = [];
  const open: { closer: string; members: number }[] = [];
  let [errors, nodes] = [0, 0];
  let expected: 'name' | ':' | 'value' | ',' = 'value';
  for (let kind; (kind = scanner.next()); nodes++) {
    const list = open.at(-1);
    let fits = true;
    if (kind === '/') {
      comments.push(commentSpan(text, scanner.start, scanner.end));
    } else if (kind === ',' || kind === ':') {
      fits = expected === kind;
      expected = kind === ',' && list?.closer === '}' ? 'name' : 'value';
      if (kind === ',' && list && ++list.members >= MAX_BLOCKS) return 'members';
    } else if (kind === '}' || kind === ']') {
      fits =
        open.pop()?.closer === kind && (expected === ',' || expected === (kind === '}' ? 'name' : 'value'));
      expected = open.length > 0 ? ',' : 'value';
    } else if (kind === 'v') {
      fits = expected === 'name' || expected === 'value';
      expected = expected === 'name' ? ':' : list ? ',' : 'value';
    } else {
      fits = expected === 'value';
      expected = kind === '{' ? 'name' : 'value';
      if (open.push({ closer: kind === '{' ? '}' : ']', members: 0 }) > MAX_DEPTH) return 'depth';
    }
    if (!fits || (!list && (kind === ',' || kind === ':'))) errors++;
  }
  return { errors: errors + open.length, nodes, comments };
}
