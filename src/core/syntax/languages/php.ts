import type { Language, ListRule, Traits } from '../tree/language';
import type { Node } from '../tree/node';
import {
  argumentsOf,
  casesOf,
  each,
  FIXED,
  forTypes,
  listOf,
  named,
  STATEMENT,
  unionOf,
} from '../tree/rules';

function statement(node: Node): Traits {
  const { type, text } = node;
  if (/^(?:php_tag|text|text_interpolation|namespace_definition|declare_statement)$/.test(type)) return FIXED;
  if (type === 'namespace_use_declaration') {
    const [, kind, path] = /^use\s+(?:(function|const)\s+)?\\?([^\s;{]*)/i.exec(text) ?? [];
    // PSR-12 has classes first, then functions, then constants.
    return {
      role: 'import',
      key: path?.replaceAll('\\', ' '),
      rank: ['function', 'const'].indexOf(kind) + 1,
    };
  }
  if (type === 'use_declaration') return { role: 'import' };
  if (type === 'function_definition') return named('function', node.field('name'));
  if (type === 'enum_case') return named('item', node.field('name'));
  const element = node.child('const_element', 'property_element');
  if (element)
    return {
      ...named('field', element.named[0].text.replace('$', '')),
      needs: element.textsOf('name').slice(1),
    };
  if (node.field('name'))
    return { ...named('field', node.field('name')), needs: node.child('base_clause')?.textsOf('name') };
  const assigned = node.child('assignment_expression')?.field('left');
  return { ...(assigned ? named('statement', assigned) : STATEMENT), uses: node.textsOf('variable_name') };
}

const array: ListRule = (node) => {
  // `[$a, $b] = …` unpacks by position, and `[$this, 'method']` is a callable.
  const isCallable =
    node.named.length === 2 &&
    /^(?:\$this|.*::class)$/.test(node.named[0].text) &&
    /^["']/.test(node.named[1].text);
  // Among entries with keys, those without are numbered in their order.
  const hasKeys = node.named.some((element) => element.child('=>'));
  return listOf(node.named, (element) =>
    element.child('=>')
      ? named('entry', element.named[0])
      : { role: isCallable || hasKeys ? 'argument' : 'item' },
  );
};

export const php: Language = {
  kind: 'source',
  spread: /^\.\.\./,
  lists: {
    ...forTypes('program compound_statement declaration_list enum_declaration_list', each(statement)),
    ...forTypes('case_statement default_statement', (node) =>
      listOf(node.named.slice(node.field('value') ? 1 : 0), statement),
    ),
    namespace_use_group: each(() => ({ role: 'item' }), { isMinor: true }),
    array_creation_expression: array,
    arguments: argumentsOf((node) => node.field('name')),
    union_type: unionOf,
    switch_block: (node) => casesOf(node.named),
    match_block: (node) => casesOf(node.named, () => false),
  },
};
