import * as TreeSitter from '@vscode/tree-sitter-wasm';
import type { Difference } from '../../difference';
import { linesBefore } from '../../lines';
import { MAX_PARSED_CHARACTERS } from '../limits';
import { commentSpan, ERROR, Node, type Census, type Parser } from '../tree/node';
import { reparsing } from './reparsing';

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

  const parse = reparsing<TreeSitter.Tree>({
    parse(text, old) {
      const deadline = Date.now() + MIN_MILLISECONDS + text.length / CHARACTERS_PER_MILLISECOND;
      old?.tree.edit(editOf(old.change, old.text, text));
      parser.reset();
      return parser.parse(text, old?.tree, { progressCallback: () => Date.now() > deadline }) ?? undefined;
    },
    isSound: (tree) => !tree.rootNode.hasError,
    dispose: (tree) => tree.delete(),
  });

  return (text) => {
    const tree = text.length <= MAX_PARSED_CHARACTERS && parse(prepare(text));
    if (!tree) return 'size';
    const root = tree.rootNode;
    return {
      root: new SitterNode(root, text, undefined),
      commentAt(offset) {
        let node = root.namedDescendantForIndex(offset, offset + 1);
        // In Rust a comment has parts.
        if (node?.type.includes('doc_comment')) node = node.parent;
        return node && COMMENTS.includes(node.type)
          ? commentSpan(text, node.startIndex, node.endIndex)
          : undefined;
      },
      census: () => censusOf(tree),
    };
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

function editOf({ start, end, text }: Difference, before: string, after: string): TreeSitter.Edit {
  return {
    startIndex: start,
    oldEndIndex: end,
    newEndIndex: start + text.length,
    startPosition: pointAt(before, start),
    oldEndPosition: pointAt(before, end),
    newEndPosition: pointAt(after, start + text.length),
  };
}

function pointAt(text: string, offset: number): TreeSitter.Point {
  return { row: linesBefore(text, offset), column: offset - text.slice(0, offset).lastIndexOf('\n') - 1 };
}
