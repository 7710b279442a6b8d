import * as TreeSitter from '@vscode/tree-sitter-wasm';
import { linesBefore } from '../../lines';
import { MAX_PARSED_CHARACTERS } from '../limits';
import { ERROR, Node, type Census, type Parser, type Tree } from '../tree/node';

/** Recovery from errors can take quadratic time. Sound code parses ten times as fast as this allows. */
const MIN_MILLISECONDS = 5000;
const CHARACTERS_PER_MILLISECOND = 100;

const COMMENTS = ['comment', 'line_comment', 'block_comment', 'js_comment'];

let started: Promise<void> | undefined;

/** `runtime` and `grammar` are WebAssembly. `prepare` may replace characters that the grammar does not know. */
export async function treeSitter(
  runtime: Uint8Array,
  grammar: Uint8Array,
  prepare = (text: string): string => text,
): Promise<Parser> {
  await (started ??= TreeSitter.Parser.init({ wasmBinary: runtime, locateFile: String } as never));
  const parser = new TreeSitter.Parser().setLanguage(await TreeSitter.Language.load(grammar));

  function parse(text: string, old?: TreeSitter.Tree): TreeSitter.Tree | null {
    const deadline = Date.now() + MIN_MILLISECONDS + text.length / CHARACTERS_PER_MILLISECOND;
    parser.reset();
    return parser.parse(prepare(text), old, { progressCallback: () => Date.now() > deadline });
  }

  return (text) => {
    const tree = text.length <= MAX_PARSED_CHARACTERS && parse(text);
    if (!tree) return 'size';
    return {
      root: new SitterNode(tree.rootNode, text, undefined),
      comments: () =>
        tree.rootNode.descendantsOfType(COMMENTS).map((node) => {
          const { start, text: comment } = new SitterNode(node as TreeSitter.Node, text, undefined);
          return { start, end: start + comment.trimEnd().length };
        }),
      census: () => censusOf(tree),
      censusOf(changed) {
        const old = tree.copy();
        old.edit(editBetween(text, changed));
        // Recovery depends on what is reused, so errors are compared only between two full parses.
        const parsed = parse(changed, tree.rootNode.hasError ? undefined : old);
        const census = parsed ? censusOf(parsed) : undefined;
        old.delete();
        parsed?.delete();
        return census;
      },
      dispose: () => tree.delete(),
    } satisfies Tree;
  };
}

class SitterNode extends Node {
  constructor(
    private readonly inner: TreeSitter.Node,
    source: string,
    parent: Node | undefined,
  ) {
    const { startIndex, endIndex } = inner;
    super(
      startIndex === endIndex && inner.isMissing ? ERROR : inner.type,
      startIndex,
      endIndex,
      source,
      parent,
    );
  }

  override get isNamed(): boolean {
    return this.inner.isNamed;
  }

  override get hasError(): boolean {
    return this.inner.hasError;
  }

  override field(name: string): Node | undefined {
    const child = this.inner.childForFieldName(name);
    return child ? new SitterNode(child, this.source, this) : undefined;
  }

  override textsOf(...types: string[]): string[] {
    const nodes = this.inner.descendantsOfType(types) as TreeSitter.Node[];
    return nodes.map(({ startIndex, endIndex }) => this.source.slice(startIndex, endIndex));
  }

  protected readChildren(): Node[] {
    const children = (this.inner.children as TreeSitter.Node[]).map(
      (child) => new SitterNode(child, this.source, this),
    );
    return children.filter(({ type }) => !COMMENTS.includes(type));
  }
}

function censusOf({ rootNode }: TreeSitter.Tree): Census {
  let errors = 0;
  for (const stack = rootNode.hasError ? [rootNode] : []; stack.length > 0;) {
    const node = stack.pop() as TreeSitter.Node;
    const faulty = (node.children as TreeSitter.Node[]).filter(({ hasError }) => hasError);
    // A missing token may be hidden, and then shows only in its parent.
    if (node.isError || faulty.length === 0) errors++;
    for (const child of faulty) stack.push(child);
  }
  return { errors, nodes: rootNode.descendantCount };
}

function editBetween(before: string, after: string): TreeSitter.Edit {
  let start = 0;
  let [oldEnd, newEnd] = [before.length, after.length];
  while (start < oldEnd && before[start] === after[start]) start++;
  while (Math.min(oldEnd, newEnd) > start && before[oldEnd - 1] === after[newEnd - 1])
    [oldEnd, newEnd] = [oldEnd - 1, newEnd - 1];
  return {
    startIndex: start,
    oldEndIndex: oldEnd,
    newEndIndex: newEnd,
    startPosition: pointAt(before, start),
    oldEndPosition: pointAt(before, oldEnd),
    newEndPosition: pointAt(after, newEnd),
  };
}

function pointAt(text: string, offset: number): TreeSitter.Point {
  return { row: linesBefore(text, offset), column: offset - text.slice(0, offset).lastIndexOf('\n') - 1 };
}
