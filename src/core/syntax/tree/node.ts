// The one view of a syntax tree that the walker and the languages have, whichever parser made it.
import { lowerBound } from '../../algorithms/search';
import type { Span } from '../../span';

/** The type of a node that the parser could not place, or had to invent. */
export const ERROR = 'ERROR';

/** Children are read when they are first asked for, so a sort pays only for the nodes on its way. */
export abstract class Node implements Span {
  private known: readonly Node[] | undefined;

  constructor(
    readonly type: string,
    readonly start: number,
    readonly end: number,
    /** The whole text. */
    readonly source: string,
    readonly parent: Node | undefined,
  ) {}

  /** False for punctuation and keywords. */
  get isNamed(): boolean {
    return true;
  }

  get hasError(): boolean {
    return this.type === ERROR;
  }

  get text(): string {
    return this.source.slice(this.start, this.end);
  }

  /** Without comments. */
  get children(): readonly Node[] {
    return (this.known ??= this.readChildren());
  }

  get named(): Node[] {
    return this.children.filter(({ isNamed }) => isNamed);
  }

  child(...types: string[]): Node | undefined {
    return this.children.find(({ type }) => types.includes(type));
  }

  /** The nearest node above this one that has one of the types. */
  ancestor(...types: string[]): Node | undefined {
    let node = this.parent;
    while (node && !types.includes(node.type)) node = node.parent;
    return node;
  }

  /** The child that the grammar calls `name`, if it names children. */
  field(name: string): Node | undefined;
  field(): Node | undefined {
    return undefined;
  }

  /** The text of every node of these types, from this one down. */
  textsOf(...types: string[]): string[] {
    const texts = [];
    for (const stack: Node[] = [this]; stack.length > 0;) {
      const node = stack.pop() as Node;
      if (types.includes(node.type)) texts.push(node.text);
      else for (const child of node.children.toReversed()) stack.push(child);
    }
    return texts;
  }

  protected abstract readChildren(): Node[];
}

/** What the guard compares. */
export interface Census {
  readonly errors: number;
  readonly nodes: number;
}

export interface Tree {
  readonly root: Node;
  /** The comment that holds the character at an offset. */
  commentAt(offset: number): Span | undefined;
  census(): Census;
}

/** The limit that keeps a text from being parsed. */
export type Limit = 'size' | 'depth' | 'members';

/** A tree is good until its parser is called again. */
export type Parser = (text: string) => Tree | Limit;

/** A comment without the blanks and the line ending that some grammars give it. */
export function commentSpan(text: string, start: number, end: number): Span {
  return { start, end: start + text.slice(start, end).trimEnd().length };
}

/** `comments` are in order. */
export function commentAmong(comments: readonly Span[], offset: number): Span | undefined {
  const comment = comments[lowerBound(comments.length, (index) => comments[index].end - offset - 1)];
  return comment?.start <= offset ? comment : undefined;
}
