import type { Language, ListRule, Traits } from '../tree/language';
import type { Node } from '../tree/node';
import {
  argumentsOf,
  casesOf,
  each,
  enumOf,
  FIXED,
  forTypes,
  items,
  listOf,
  named,
  STATEMENT,
} from '../tree/rules';

function declaration(node: Node): Traits {
  const { type } = node;
  // Global directives have to come first.
  if (type === 'using_directive')
    return {
      role: 'import',
      key: node.named.at(-1)?.text,
      group: node.child('global') ? 'global' : 'import',
    };
  if (/^(?:preproc_|file_scoped_namespace|extern_alias)/.test(type)) return FIXED;
  const variables = node.child('variable_declaration')?.named.slice(1);
  if (variables) {
    const defines = variables.map((variable) => variable.field('name')?.text ?? '');
    const uses = variables.flatMap((variable) => variable.textsOf('identifier').slice(1));
    return { role: type.startsWith('local') ? 'statement' : 'field', key: defines[0], defines, uses };
  }
  const name = node.field('name');
  return name ? { role: 'field', key: name.text } : { ...STATEMENT, needs: node.textsOf('identifier') };
}

/** `{ "key", value }` inside an initializer is a call of `Add`. */
const initializer: ListRule = (node) =>
  listOf(node.named, (value) => {
    if (value.type === 'assignment_expression')
      return named('entry', value.field('left')?.text.replace(/^\[(.*)\]$/, '$1'));
    return { role: node.parent?.type === node.type ? 'argument' : 'item' };
  });

/** The grammar leaves `Name = value` as three children. */
const anonymous: ListRule = ({ children }) => ({
  members: children.flatMap((child, i) => {
    if (!child.isNamed || children[i - 1].type === '=') return [];
    const node = children[i + 1].type === '=' ? children[i + 2] : child;
    return { ...named('entry', child), node, start: child.start, end: node.end };
  }),
});

export const csharp: Language = {
  kind: 'source',
  spread: /^\.\./,
  lists: {
    ...forTypes('compilation_unit declaration_list block', each(declaration)),
    ...forTypes('preproc_if preproc_else', (node) =>
      listOf(node.named.slice(node.field('condition') ? 1 : 0), declaration),
    ),
    ...forTypes(
      'argument_list attribute_argument_list',
      argumentsOf((node) => node.field('name')),
    ),
    enum_member_declaration_list: (node) => enumOf(node.named, ['identifier']),
    initializer_expression: initializer,
    anonymous_object_creation_expression: anonymous,
    collection_expression: items,
    // The grammar reads `= [a, b]` as an index without an array.
    element_binding_expression: (node, request) =>
      node.parent?.field('left')?.start === node.start ? undefined : items(node, request),
    switch_body: (node) => casesOf(node.named),
    switch_expression: (node) => casesOf(node.named.slice(1), () => false),
  },
};
