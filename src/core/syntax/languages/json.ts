import type { Language, ListRule } from '../tree/language';
import type { Node } from '../tree/node';
import { each, item, listOf, named, unquoted } from '../tree/rules';

const nameOf = (pair: Node): string => unquoted(pair.children[0].text);

/** Under `exports` and `imports`, Node takes the first condition or fallback that fits. */
function holdsConditions(node: Node, file: string): boolean {
  if (file !== 'package.json') return false;
  let top: Node | undefined;
  for (let pair = node.ancestor('pair'); pair; pair = pair.ancestor('pair')) top = pair;
  return top !== undefined && ['exports', 'imports'].includes(nameOf(top));
}

const object: ListRule = (node, { name }) => {
  const isOrdered = holdsConditions(node, name);
  return listOf(node.children, (pair) => {
    const key = nameOf(pair);
    return isOrdered && !/^[.#]/.test(key)
      ? { role: 'entry', key, defines: ['condition'] }
      : named('entry', pair.children[0]);
  });
};

const array: ListRule = (node, { name }) =>
  listOf(node.children, holdsConditions(node, name) ? () => ({ role: 'item', defines: ['fallback'] }) : item);

export const json: Language = {
  kind: 'data',
  lists: { document: each(item, { isMinor: true }), object, array },
};
