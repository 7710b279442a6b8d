import type { Language, ListRule, Traits } from '../tree/language';
import type { Node } from '../tree/node';
import { FIXED, forTypes, joined, listOf, named } from '../tree/rules';
import { firstAttributeValue } from './page';

/** Documents in which the order of elements is the order of drawing, reading or running. */
const PAGE = /^(?:svg|html|xsl:\w+)$/;

const tagOf = (node: Node): string => /^<([^\s/>]*)/.exec(node.text)?.[1] ?? '';

const content: ListRule = (node, { cursor }) => {
  const children = node.named.filter(({ type, text }) => !type.endsWith('Tag') && text.trim() !== '');
  if (!children.some(({ type }) => type === 'Element')) return undefined;
  let top = node;
  while (top.parent?.type === 'Element') top = top.parent;
  const isPage = PAGE.test(tagOf(top)) || children.some(({ type }) => type === 'Text');
  const describe = (child: Node): Traits => {
    if (child.type !== 'Element') return FIXED;
    const { text } = child;
    const key = [tagOf(child), firstAttributeValue(text), text.replace(/<[^<>]*>/g, ' ')]
      .join(' ')
      .replace(/\s+/g, ' ')
      .trim();
    // The cursor means a run of like elements.
    return { role: isPage ? 'statement' : 'item', key, group: cursor === undefined ? '' : tagOf(child) };
  };
  const list = listOf(children, describe, { isMinor: node.parent !== undefined && !isPage, byRun: true });
  // In a property list, a value follows its key.
  return tagOf(node) === 'dict'
    ? joined(list, (previous) => tagOf(previous.node) === 'key' && previous)
    : list;
};

const attributes: ListRule = (node) =>
  listOf(
    node.named.filter(({ type }) => type === 'Attribute'),
    (attribute) => {
      const name = attribute.named[0];
      return { ...named('item', name), rank: name.text.startsWith('xmlns') ? -1 : 0 };
    },
    { isMinor: true, label: 'attributes' },
  );

export const xml: Language = {
  kind: 'data',
  lists: { ...forTypes('Document Element', content), ...forTypes('OpenTag SelfClosingTag', attributes) },
};
