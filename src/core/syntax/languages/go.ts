import { RENUMBERS } from '../scope';
import type { Language, ListRule, Member, Traits } from '../tree/language';
import type { Node } from '../tree/node';
import {
  casesOf,
  each,
  FIXED,
  forTypes,
  listOf,
  member,
  named,
  REORDERS_FIELDS,
  STATEMENT,
  unquoted,
} from '../tree/rules';

function importOf(spec: Node | undefined, group: string): Traits {
  const key = unquoted(spec?.field('path')?.text ?? '');
  // The comment above `import "C"` is code.
  return key === 'C' ? FIXED : { role: 'import', key, group };
}

function declaration(node: Node): Member[] {
  const specs = node.child('import_spec_list')?.named;
  if (specs) return specs.map((spec) => member(spec, importOf(spec, `import ${node.start}`)));
  if (node.type === 'import_declaration') return [member(node, importOf(node.named[0], 'import'))];
  if (node.type === 'package_clause') return [member(node, FIXED)];
  if (/^(?:function|method)_declaration$/.test(node.type))
    return [member(node, named('function', node.field('name')))];
  return [member(node, named('statement', node.named[0]?.field('name')))];
}

function statement(node: Node): Traits {
  const defines = (node.field('left') ?? node.named[0]?.field('name'))?.textsOf('identifier');
  return { ...STATEMENT, defines, uses: node.textsOf('identifier') };
}

/** In a group of constants, `iota` and a missing value both go by the place. */
const specs: ListRule = (node) => {
  if (!node.child('(')) return undefined;
  const counts =
    node.type === 'const_declaration' &&
    node.named.some((spec) => !spec.field('value') || /\biota\b/.test(spec.field('value')?.text ?? ''));
  // A constant without a value repeats the expression above it, so the one that has it must stay first.
  const repeats = counts && node.named.some((spec) => !spec.field('value'));
  return listOf(node.named, (spec) => {
    if (repeats && spec.field('value')) return FIXED;
    const traits = named(
      counts ? 'placed' : 'item',
      spec.field('name'),
      spec.field('value')?.textsOf('identifier'),
    );
    return { ...traits, warning: counts ? RENUMBERS : undefined };
  });
};

/** Without keys, the values of a struct go by position. */
const literal: ListRule = (node) => {
  const isList = /^(?:slice|array|implicit_length_array)_type$/.test(node.parent?.field('type')?.type ?? '');
  return listOf(node.named, (element) =>
    element.type === 'keyed_element'
      ? named('entry', element.named[0])
      : { role: isList ? 'item' : 'argument' },
  );
};

export const go: Language = {
  kind: 'source',
  lists: {
    source_file: (node) => ({ members: node.named.flatMap(declaration) }),
    statement_list: each(statement),
    ...forTypes('const_declaration var_spec_list type_declaration', specs),
    ...forTypes('expression_switch_statement type_switch_statement', (node) =>
      casesOf(
        node.named.filter(({ type }) => type.endsWith('_case')),
        ({ text }) => /\bfallthrough\s*$/.test(text),
      ),
    ),
    literal_value: literal,
    field_declaration_list: each((node) => ({
      ...named('placed', node.field('name') ?? node.field('type')),
      warning: REORDERS_FIELDS,
    })),
    interface_type: each((node) => named('item', node.field('name'))),
  },
};
