import { RENUMBERS } from '../scope';
import type { Language, List, ListRule, Member, Traits } from '../tree/language';
import type { Node } from '../tree/node';
import {
  casesOf,
  each,
  FIXED,
  forTypes,
  item,
  listOf,
  member,
  named,
  REORDERS_FIELDS,
  STATEMENT,
  unionOf,
  withPrefixes,
} from '../tree/rules';

const attributed = (node: Node, describe: (child: Node) => Traits): List =>
  withPrefixes(listOf(node.named, describe), 'attribute_item');

/** The attributes above an item. */
function attributesOf(node: Node): string {
  const siblings = node.parent?.children ?? [];
  let first = siblings.findIndex(({ start }) => start === node.start);
  while (siblings[first - 1]?.type === 'attribute_item') first--;
  return node.source.slice(siblings[first]?.start ?? node.start, node.start);
}

/** A derived order, or a stated layout, follows the order of the members. */
const isOrdered = (body: Node): boolean =>
  /\b(?:PartialOrd|Ord|repr)\b/.test(attributesOf(body.parent ?? body));

function statement(node: Node): Traits {
  const { type } = node;
  const name = node.field('name');
  if (type === 'use_declaration')
    return {
      role: 'import',
      key: node
        .field('argument')
        ?.text.replace(/::|[\s{},]+/g, ' ')
        .trim(),
    };
  // A macro is known only below the place that defines it or brings it in.
  if (type === 'inner_attribute_item' || type === 'macro_definition') return FIXED;
  if (type === 'extern_crate_declaration' || (type === 'mod_item' && !node.field('body'))) {
    return attributesOf(node).includes('macro_use')
      ? FIXED
      : { role: 'import', key: name?.text, group: type };
  }
  if (type.startsWith('function_')) return named('function', name);
  if (type === 'let_declaration')
    return named('statement', node.field('pattern'), node.field('value')?.textsOf('identifier'));
  if (name || type === 'impl_item') return named('field', name ?? node.field('type'));
  // The last expression of a block is its value.
  const isValue =
    node.parent?.type === 'block' && node === node.parent.children.at(-2) && !node.text.endsWith(';');
  return isValue ? FIXED : { ...STATEMENT, needs: node.textsOf('identifier') };
}

const variants: ListRule = (node) => {
  const all = node.named.filter(({ type }) => type === 'enum_variant');
  const counts =
    all.some((variant) => !variant.field('value')) &&
    (isOrdered(node) || all.every((variant) => !variant.field('body')));
  return attributed(node, (variant) => ({
    ...named(counts ? 'placed' : 'item', variant.field('name')),
    warning: counts ? RENUMBERS : undefined,
  }));
};

const fields: ListRule = (node) => {
  const placed = isOrdered(node) && { role: 'placed' as const, warning: REORDERS_FIELDS };
  return attributed(node, (field) => ({ ...named('item', field.field('name')), ...placed }));
};

/** An arm owns its comma, so a last one that lacks it stays. So does a bare name, which matches anything. */
const arms: ListRule = (node) => ({
  members: casesOf(node.named, () => false).members.map((arm) => {
    const pattern = arm.node.field('pattern')?.text ?? '';
    const stays = /^(?!true\b|false\b)[a-z_]\w*(?:$|\s+if\b)/.test(pattern) || !/[,}]$/.test(arm.node.text);
    // Arms for one variant may overlap.
    return stays ? { ...arm, ...FIXED } : { ...arm, defines: [pattern.split(/[({]|\sif\b/, 1)[0].trim()] };
  }),
});

/** The arguments of a macro are bare tokens, so its members are what stands between commas. */
const tokens: ListRule = (node) => {
  const isList =
    (node.text.startsWith('[') ||
      /\bderive$/.test(node.source.slice(Math.max(0, node.start - 7), node.start))) &&
    !node.child(';');
  const members: Member[] = [];
  let isNew = true;
  for (const token of node.children.slice(1, -1)) {
    if (token.type !== ',')
      members.push({
        ...member(token, { role: isList ? 'item' : 'argument' }),
        start: isNew ? token.start : (members.pop() as Member).start,
      });
    isNew = token.type === ',';
  }
  return node.child(',') ? { members } : undefined;
};

export const rust: Language = {
  kind: 'source',
  spread: /^\.\./,
  lists: {
    ...forTypes('source_file declaration_list block', (node) => attributed(node, statement)),
    use_list: each(
      ({ text }) => ({ role: 'item', rank: text === 'self' ? -1 : 0, key: text.replaceAll('::', ' ') }),
      { isMinor: true },
    ),
    enum_variant_list: variants,
    field_declaration_list: fields,
    // Values are computed in the order written, and one may move what an earlier one borrows.
    field_initializer_list: each((node) => ({
      ...named('entry', node.field('field') ?? node.named.at(-1)),
      ...ownership(node),
    })),
    struct_pattern: (node) => listOf(node.named.slice(1), (field) => named('item', field.field('name'))),
    array_expression: (node) => (node.field('length') ? undefined : attributed(node, item)),
    match_block: arms,
    or_pattern: unionOf,
    token_tree: tokens,
  },
};

function ownership(field: Node): Pick<Traits, 'defines' | 'uses'> {
  const value = field.field('value') ?? field.named[field.named.length - 1];
  if (value?.type === 'identifier') return { defines: [value.text] };
  // A call that can fail is likely to read or change its receiver.
  const names = value?.textsOf('identifier', 'self') ?? [];
  return value?.text.includes('?') ? { defines: names } : { defines: [], uses: names };
}
