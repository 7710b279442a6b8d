import type { Language, ListRule, Traits } from '../tree/language';
import type { Node } from '../tree/node';
import { FIXED, listOf, member, unquoted, wordsOf } from '../tree/rules';

/** A block scalar that keeps the blank lines after it, which are no part of the member that moves. */
const KEEPS_BLANK_LINES = /^[|>]\d?\+/;
/** How an item of a list of variables names itself: `name: HOME` or `HOME=…`. */
const VARIABLE = /^(?:name: *["']?(\w+)|["']?(\w+)=)/;

/** An anchor stays above its aliases, and a variable above the values that use it. */
function traitsOf(node: Node, role: 'entry' | 'item', key: string, name: string | undefined): Traits {
  const { text } = node;
  if (/[|>]\d?\+/.test(text) && KEEPS_BLANK_LINES.test(lastLeafOwner(node).text)) return FIXED;
  const marked = (type: string, mark: string): string[] =>
    text.includes(mark) ? node.textsOf(type).map((found) => `&${found.slice(1)}`) : [];
  return {
    role,
    key,
    defines: [...(name === undefined ? [] : [name]), ...marked('Anchor', '&')],
    uses: marked('Alias', '*'),
    needs: text.includes('$')
      ? Array.from(text.matchAll(/\$(?:\{\{ *env\.|[{(])?(\w+)/g), ([, used]) => used)
      : undefined,
  };
}

function lastLeafOwner(node: Node): Node {
  while (node.type !== 'BlockLiteral' && node.children.length > 0)
    node = node.children[node.children.length - 1];
  return node;
}

const mapping: ListRule = (node) => {
  // `[a: 1]` is a mapping without braces, and a member of its sequence.
  if (node.type === 'FlowMapping' && !node.child('{')) return undefined;
  return listOf(node.named, (pair) => {
    const key = unquoted(pair.child('Key')?.text.trim() ?? '');
    // Some parsers let a merge overwrite the keys above it, as a spread does.
    return key === '<<' ? FIXED : traitsOf(pair, 'entry', key, key);
  });
};

function item(node: Node): Traits {
  const code = node.text.replace(/^(?:\s*#.*\n)*/, '').trim();
  const [, name = undefined, assigned = name] = VARIABLE.exec(code) ?? [];
  return traitsOf(node, 'item', wordsOf(code), assigned);
}

/** An item moves with its dash. */
const sequence: ListRule = ({ children }) => ({
  members: children.flatMap((dash, i) => {
    if (dash.type !== '-') return [];
    const value = children[i + 1]?.type === 'Item' ? children[i + 1] : dash;
    return { ...member(value, item(value)), start: dash.start };
  }),
});

export const yaml: Language = {
  kind: 'data',
  lists: {
    BlockMapping: mapping,
    FlowMapping: mapping,
    BlockSequence: sequence,
    FlowSequence: (node) => listOf(node.named, item),
  },
};
