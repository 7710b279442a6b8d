import type { Language, ListRule, Traits } from '../tree/language';
import type { Node } from '../tree/node';
import { each, item, listOf, named, positional, wordsOf } from '../tree/rules';

const inside = (node: Node): Node[] => node.named.filter(({ type }) => !/_(?:start|end)$/.test(type));

/** Blocks of one name, such as rules or provisioners, apply in order. Those of a file are like its functions. */
function setting(node: Node): Traits {
  if (node.type === 'attribute') return named('entry', node.named[0]);
  const role = node.parent?.parent?.type === 'config_file' ? 'function' : 'field';
  return { ...named(role, wordsOf(node.text.slice(0, node.text.indexOf('{')))), group: 'block' };
}

/** A block's own line counts as inside it, so the block is the list. */
const block: ListRule = (node) => listOf(node.child('body')?.named ?? [], setting);

export const hcl: Language = {
  kind: 'data',
  lists: {
    config_file: block,
    block,
    object: (node) => listOf(inside(node), (element) => named('entry', element.field('key'))),
    tuple: (node) => listOf(inside(node), item),
    function_arguments: each(positional),
  },
};
