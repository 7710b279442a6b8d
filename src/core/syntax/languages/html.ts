import type { Language, ListRule } from '../tree/language';
import type { Node } from '../tree/node';
import { forTypes, listOf, named } from '../tree/rules';
import { contentOf } from './page';

const tagOf = (node: Node): string | undefined =>
  node.child('start_tag', 'self_closing_tag')?.child('tag_name')?.text.toLowerCase();

const content: ListRule = (node) => {
  const children = node.named.filter(({ type }) => !type.endsWith('_tag'));
  return children.some(tagOf) ? contentOf(node, children, tagOf) : undefined;
};

/** A template's tags among the attributes make their order a part of its logic. */
const attributes: ListRule = (node) => {
  const all = node.named.filter(({ type }) => type === 'attribute');
  const isTemplate = all.some((attribute) => /[{}%]/.test(attribute.named[0].text));
  return listOf(all, (attribute) => named(isTemplate ? 'fixed' : 'item', attribute.named[0]), {
    isMinor: true,
    label: 'attributes',
  });
};

export const html: Language = {
  kind: 'source',
  lists: { ...forTypes('document element', content), ...forTypes('start_tag self_closing_tag', attributes) },
  embedded: ({ type, parent }) =>
    type !== 'raw_text' ? undefined : parent?.type === 'style_element' ? 'css' : 'javascript',
};
