import { visibleText } from '../markup';
import type { Language, ListRule, Traits } from '../tree/language';
import { Node, type Parser } from '../tree/node';
import { FIXED, forTypes, listOf } from '../tree/rules';

/** A heading with all that stands under it. The parser leaves them side by side. */
class Section extends Node {
  constructor(
    private readonly blocks: readonly Node[],
    parent: Node | undefined,
  ) {
    super(
      parent ? 'Section' : 'Document',
      blocks[0].start,
      blocks[blocks.length - 1].end,
      blocks[0].source,
      parent,
    );
  }

  protected readChildren(): Node[] {
    const { blocks } = this;
    // The link definitions that end a page belong to all of it.
    const last = this.parent
      ? blocks.length
      : blocks.findLastIndex(({ type }) => type !== 'LinkReference') + 1;
    const children = [];
    for (let at = 0, next = 1; at < blocks.length; at = next++) {
      const level = at === 0 && this.parent ? Infinity : levelOf(blocks[at]);
      while (level < Infinity && next < last && levelOf(blocks[next]) > level) next++;
      children.push(level < Infinity ? new Section(blocks.slice(at, next), this) : blocks[at]);
    }
    return children;
  }
}

function levelOf({ type }: Node): number {
  return Number(/Heading(\d)$/.exec(type)?.[1] ?? Infinity);
}

export function withSections(parse: Parser): Parser {
  return (text) => {
    const tree = parse(text);
    return typeof tree === 'string' || tree.root.children.length === 0
      ? tree
      : { ...tree, root: new Section(tree.root.children, undefined) };
  };
}

/** The text of some Markdown as it is shown: a link without its address, words without emphasis. */
function shownText(code: string): string {
  const linked = code
    .replace(/!\[[^[\]]*\]\([^()]*\)/g, '')
    .replace(/\]\((?:[^()]|\([^()]*\))*\)|\]\[[^[\]]*\]/g, '');
  return visibleText(linked.replace(/<(?=\w+:\/\/)|[*`~[\]]|(?<!\w)_+|_+(?!\w)/g, ''));
}

function block(node: Node): Traits | undefined {
  if (node.type === 'LinkReference')
    return { role: 'placed', key: shownText(node.named[0].text), group: 'link' };
  if (node.type !== 'Section') return undefined;
  const key = shownText(node.children[0].text.split('\n')[0].replace(/^#+/, ''));
  // A changelog keeps its next release on top.
  return /^unreleased$/i.test(key) ? FIXED : { role: 'placed', key, group: node.children[0].type.slice(-1) };
}

const sections: ListRule = (node) =>
  listOf(node.children.filter(block), (child) => block(child) ?? FIXED, { isMinor: true });

/** Numbers that count in order stay in their places. Any others are part of their items. */
const list: ListRule = (node) => {
  const items = node.children.filter(({ type }) => type === 'ListItem');
  const numbers = items.map(({ children }) => parseInt(children[0].text));
  const counts = numbers.every((number, i) => number === numbers[0] + i);
  const isKeyed = !counts && numbers.some((number) => number > numbers[0] || number < numbers[0]);
  return listOf(
    items,
    ({ children: [mark], source, end }) => ({
      role: 'item',
      key: shownText(
        source
          .slice(isKeyed ? mark.start : mark.end, end)
          .replace(/^\s*\[[ xX]\]\s/, '')
          .split(/\n\s*(?:[-+*] |\n)/, 1)[0],
      ),
      lead: counts ? { start: mark.start, end: mark.end } : undefined,
    }),
    { label: 'list' },
  );
};

/** Rows go by the column under the cursor, or by the first. */
const table: ListRule = (node, { cursor = node.start }) => {
  const cellsOf = (row: string): string[] => row.replace(/^\s*\|/, '').split(/(?<!\\)\|/);
  const column = cellsOf(node.source.slice(node.source.lastIndexOf('\n', cursor - 1) + 1, cursor)).length - 1;
  const last = cellsOf(node.children[0].text.replace(/\|\s*$/, '')).length - 1;
  const rows = node.children.filter(({ type }) => type === 'TableRow');
  return listOf(
    rows,
    ({ text }) => ({ role: 'item', key: shownText(cellsOf(text)[Math.min(column, last)] ?? '') }),
    { label: 'table' },
  );
};

export const markdown: Language = {
  kind: 'prose',
  lists: {
    ...forTypes('Document Section', sections),
    ...forTypes('BulletList OrderedList', list),
    Table: table,
  },
  embedded: (node) => node.child('CodeInfo')?.text.split(' ', 1)[0],
  // Front matter would be read as a rule and a heading. Lines end at LF alone, and a table's rule at its last bar.
  prepare: (text) =>
    text
      .replace(/^---\r?\n[^]*?\n---(?=\r?\n)/, (matter) => matter.replace(/./g, ' '))
      .replaceAll('\r', ' ')
      .replace(/(?<=[-:] ?)\|( +)$/gm, '$1|'),
};
