import type { Language, Traits } from '../tree/language';
import type { Node } from '../tree/node';
import { argumentsOf, casesOf, each, enumOf, FIXED, forTypes, items, listOf, STATEMENT } from '../tree/rules';

function declaration(node: Node): Traits {
  const { type } = node;
  // The classes of a package come before its subpackages, as formatters have them.
  if (type === 'import_declaration')
    return {
      role: 'import',
      key: node.text.replace(/^import\s+(?:static\s+)?|\s*;$/g, '').replace(/\.(?=[A-Z*])/, ' '),
    };
  if (/^(?:package_declaration|static_initializer|block|explicit_constructor_invocation)$/.test(type))
    return FIXED;
  const variables = node.children.filter((child) => child.type === 'variable_declarator');
  if (variables.length > 0) {
    const defines = variables.map((variable) => variable.field('name')?.text ?? '');
    const uses = variables.flatMap((variable) => variable.field('value')?.textsOf('identifier') ?? []);
    return {
      role: type === 'local_variable_declaration' ? 'statement' : 'field',
      key: defines[0],
      defines,
      uses,
    };
  }
  const name = type.endsWith('_declaration') ? node.field('name')?.text : undefined;
  return name ? { role: 'field', key: name } : { ...STATEMENT, needs: node.textsOf('identifier') };
}

export const java: Language = {
  kind: 'source',
  lists: {
    ...forTypes(
      'program class_body interface_body annotation_type_body enum_body_declarations block constructor_body',
      each(declaration),
    ),
    ...forTypes('array_initializer element_value_array_initializer', items),
    // Every constant has an ordinal.
    enum_body: (node) => {
      const constants = node.named.filter(({ type }) => type === 'enum_constant');
      const { members } = enumOf(constants, []);
      return {
        members: members.map((member) => ({
          ...member,
          uses: member.node.field('arguments')?.textsOf('identifier'),
        })),
      };
    },
    annotation_argument_list: argumentsOf((node) => node.field('key')),
    switch_block: (node) =>
      node.child('switch_rule') ? casesOf(node.named, () => false) : casesOf(node.named),
    switch_block_statement_group: (node) => listOf(node.named.slice(1), declaration),
    ...forTypes(
      'type_list throws catch_type',
      each(() => ({ role: 'item' }), { isMinor: true }),
    ),
  },
};
