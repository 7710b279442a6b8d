import * as Lezer from '@lezer/common';
import type { Difference } from '../../difference';
import type { Span } from '../../span';
import { MAX_PARSED_CHARACTERS } from '../limits';
import { commentAmong, commentSpan, ERROR, Node, type Census, type Parser } from '../tree/node';
import { reparsing } from './reparsing';

type Surveyed = ReturnType<typeof survey> & { readonly tree: Lezer.Tree };

const isComment = (type: string): boolean => type === 'Comment';

/** `prepare` may replace characters that the grammar does not know. */
export function lezer(parser: Lezer.Parser, prepare = (text: string): string => text): Parser {
  const parse = reparsing<Surveyed>({
    parse(text, old) {
      try {
        const tree = parser.parse(text, old && fragmentsOf(old.tree.tree, old.change));
        return { tree, ...survey(tree, text) };
      } catch (error) {
        // The trees are built by recursion.
        if (error instanceof RangeError) return undefined;
        throw error;
      }
    },
    isSound: ({ errors }) => errors === 0,
  });

  return (text) => {
    if (text.length > MAX_PARSED_CHARACTERS) return 'size';
    const parsed = parse(prepare(text));
    if (!parsed) return 'depth';
    return {
      root: new LezerNode(parsed.tree.topNode, text, undefined),
      commentAt: (offset) => commentAmong(parsed.comments, offset),
      census: () => parsed,
    };
  };
}

function fragmentsOf(tree: Lezer.Tree, { start, end, text }: Difference): readonly Lezer.TreeFragment[] {
  const change = { fromA: start, toA: end, fromB: start, toB: start + text.length };
  return Lezer.TreeFragment.applyChanges(Lezer.TreeFragment.addTree(tree), [change]);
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
    if (isComment(name)) comments.push(commentSpan(text, from, to));
  }
  return { errors, nodes, comments };
}
