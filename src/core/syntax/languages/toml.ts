import type { Language, ListRule, Traits } from '../tree/language';
import type { Node } from '../tree/node';
import { forTypes, items, joined, listOf, named } from '../tree/rules';

const nameOf = (node: Node): string => node.named[0]?.text.replace(/["']|\s*(?=\.)|(?<=\.)\s*/g, '') ?? '';

const pairs: ListRule = (node) =>
  listOf(
    node.named.filter(({ type }) => type === 'pair'),
    (pair) => named('entry', nameOf(pair)),
    { label: node.type === 'inline_table' ? undefined : nameOf(node) },
  );

/** A table below `[[name]]` belongs to the last such entry above it. */
const document: ListRule = ({ named: nodes }) => {
  const arrays = new Set(nodes.filter(({ type }) => type === 'table_array_element').map(nameOf));
  const describe = (node: Node): Traits => {
    const parts = nameOf(node).split('.');
    const owners = parts.map((_, i) => parts.slice(0, i).join('.')).filter((name) => arrays.has(name));
    return { ...named('entry', nameOf(node), owners), group: node.type === 'pair' ? 'pair' : 'table' };
  };
  return joined(
    listOf(nodes, describe),
    (previous, next) => next.uses?.includes(previous.key ?? '') && previous,
  );
};

export const toml: Language = {
  kind: 'data',
  lists: { document, array: items, ...forTypes('table table_array_element inline_table', pairs) },
};
