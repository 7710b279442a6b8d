import type * as Lezer from '@lezer/common';
import type { Span } from '../../span';
import { MAX_PARSED_CHARACTERS } from '../limits';
import { ERROR, Node, type Census, type Parser } from '../tree/node';

const isComment = (type: string): boolean => type === 'Comment' || type === 'CommentBlock';

/** `prepare` may replace characters that the grammar does not know. */
export function lezer(parser: Lezer.Parser, prepare = (text: string): string => text): Parser {
  function parse(text: string): Lezer.Tree | undefined {
    try {
      return parser.parse(prepare(text));
    } catch (error) {
      // The trees are built by recursion.
      if (error instanceof RangeError) return undefined;
      throw error;
    }
  }

  return (text) => {
    if (text.length > MAX_PARSED_CHARACTERS) return 'size';
    const tree = parse(text);
    if (!tree) return 'depth';
    const { comments, ...census } = survey(tree, text);
    return {
      root: new LezerNode(tree.topNode, text, undefined),
      comments: () => comments,
      census: () => census,
      censusOf(changed) {
        const parsed = parse(changed);
        return parsed && survey(parsed, changed);
      },
    };
  };
}

class LezerNode extends Node {
  constructor(
    private readonly inner: Lezer.SyntaxNode,
    source: string,
    parent: Node | undefined,
  ) {
    super(inner.type.isError ? ERROR : inner.name, inner.from, inner.to, source, parent);
  }

  override get isNamed(): boolean {
    return /^[A-Z]/.test(this.type);
  }

  override get hasError(): boolean {
    return this.textsOf(ERROR).length > 0;
  }

  protected readChildren(): Node[] {
    const children = [];
    for (let child = this.inner.firstChild; child; child = child.nextSibling) {
      if (!isComment(child.name)) children.push(new LezerNode(child, this.source, this));
    }
    return children;
  }
}

function survey(tree: Lezer.Tree, text: string): Census & { comments: Span[] } {
  const comments = [];
  let [errors, nodes] = [0, 0];
  for (const cursor = tree.cursor(); cursor.next(); nodes++) {
    const { type, name, from, to } = cursor;
    if (type.isError || name === 'MismatchedCloseTag' || name === 'MissingCloseTag') errors++;
    if (isComment(name)) comments.push({ start: from, end: from + text.slice(from, to).trimEnd().length });
  }
  return { errors, nodes, comments };
}
