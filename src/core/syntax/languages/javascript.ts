// JavaScript, TypeScript and their JSX.
import type { Language, List, Traits } from '../tree/language';
import type { Node } from '../tree/node';
import {
  casesOf,
  each,
  enumOf,
  FIXED,
  forTypes,
  items,
  listOf,
  named,
  positional,
  STATEMENT,
  unionOf,
  unquoted,
  withPrefixes,
  withSemicolons,
} from '../tree/rules';
import { contentOf } from './page';

const FUNCTIONS = /^(?:(?:generator_)?function(?:_declaration|_signature|_expression)?|arrow_function)$/;
const VARIABLES = ['identifier', 'shorthand_property_identifier'];
const REQUIRE = /^require\((["'][^"']+["'])\)(?:\.\w+)*$/;

function importOf(module: string, more?: Partial<Traits>): Traits {
  // A blank sorts first, so `./a.js` comes before `./a-b.js`.
  const key = unquoted(module).replace(/\.[cm]?[jt]sx?$/, ' $&');
  return { role: 'import', key, rank: /^[./]/.test(key) ? 1 : 0, ...more };
}

function statement(node: Node): Traits {
  const source = node.field('source') ?? node.child('import_require_clause')?.field('source');
  if (node.type === 'import_statement') {
    const bindsName = node.textsOf('identifier').length > 0;
    return bindsName && source ? importOf(source.text) : FIXED;
  }
  if (source) return importOf(source.text, { group: 'export' });
  if (node.type === 'hash_bang_line' || /^(?:["']use \w+["']|require\(["'][^"']*["']\));?$/.test(node.text))
    return FIXED;
  const inner = node.type === 'ambient_declaration' ? node.named[0] : node.field('declaration');
  if (inner) return statement(inner);
  if (FUNCTIONS.test(node.type)) return named('function', node.field('name'));
  const declarators = node.children.filter(({ type }) => type === 'variable_declarator');
  if (declarators.length > 0) return variables(declarators);
  // Of a class, only what it extends has to exist already. A type needs nothing.
  if (node.field('name'))
    return named('statement', node.field('name'), node.child('class_heritage')?.textsOf(...VARIABLES));
  return { ...STATEMENT, needs: node.textsOf(...VARIABLES) };
}

function variables(declarators: readonly Node[]): Traits {
  const defines = declarators.flatMap(
    (node) => node.field('name')?.textsOf('identifier', 'shorthand_property_identifier_pattern') ?? [],
  );
  const required = declarators.length === 1 && REQUIRE.exec(declarators[0].field('value')?.text ?? '');
  if (required) return importOf(required[1], { defines });
  return {
    role: 'statement',
    key: defines[0],
    defines,
    uses: declarators.flatMap((node) => usedBy(node.field('value'))),
  };
}

/** A function uses nothing until it is called. */
function usedBy(value: Node | undefined): string[] {
  if (!value || FUNCTIONS.test(value.type)) return [];
  return [
    ...value.textsOf(...VARIABLES),
    ...Array.from(value.text.matchAll(/\b(?:this|[A-Z]\w*)\.(#?[\w$]+)/g), ([, name]) => name),
  ];
}

function nameOf(node: Node): Node | undefined {
  return node.field('key') ?? node.field('name') ?? node.field('property') ?? node.field('left');
}

function classMember(node: Node): Traits {
  if (node.type === 'class_static_block') return FIXED;
  const uses = usedBy(node.field('value'));
  // A method exists before any field is set, wherever it stands.
  if (node.type.includes('method'))
    return { role: 'field', key: nameOf(node)?.text, defines: [`${nameOf(node)?.text}()`] };
  return named('field', nameOf(node), uses);
}

/** A default may use a name that the pattern has bound before it. */
function binding(node: Node): Traits {
  const bound = node
    .textsOf('shorthand_property_identifier_pattern')
    .concat(node.field('value')?.textsOf('identifier').slice(0, 1) ?? []);
  return { ...named('item', nameOf(node) ?? node), defines: bound, needs: node.textsOf('identifier') };
}

function children(node: Node): List {
  const content = node.named.filter(
    ({ type, text }) => !/^jsx_(?:opening|closing)/.test(type) && text.trim() !== '',
  );
  return contentOf(node, content, (child) => (child.field('open_tag') ?? child).field('name')?.text);
}

export const javascript: Language = {
  kind: 'source',
  spread: /^\.\.\./,
  lists: {
    ...forTypes('program statement_block', each(statement)),
    ...forTypes('switch_case switch_default', (node) =>
      listOf(node.named.slice(node.field('value') ? 1 : 0), statement),
    ),
    ...forTypes(
      'named_imports export_clause',
      each((node) => ({ role: 'item', key: node.field('name')?.text }), { isMinor: true }),
    ),
    ...forTypes(
      'interface_body object_type',
      each((node) => named('item', node.type === 'index_signature' ? '' : (nameOf(node) ?? ''))),
    ),
    ...forTypes('jsx_opening_element jsx_self_closing_element', (node) =>
      listOf(
        node.named.filter(({ type }) => type === 'jsx_attribute' || type === 'jsx_expression'),
        (attribute) => (attribute.type === 'jsx_attribute' ? named('item', attribute.named[0]) : FIXED),
        { isMinor: true, label: 'attributes' },
      ),
    ),
    jsx_element: children,
    object: each((node) => named('entry', nameOf(node) ?? node)),
    object_pattern: each(binding),
    array: items,
    union_type: unionOf,
    enum_body: (node) => enumOf(node.named, ['identifier', 'property_identifier']),
    class_body: (node) => withSemicolons(withPrefixes(listOf(node.named, classMember), 'decorator')),
    switch_body: (node) => casesOf(node.named),
    arguments: (node) => (REQUIRE.test(node.parent?.text ?? '') ? undefined : listOf(node.named, positional)),
  },
};
