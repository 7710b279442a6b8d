import type { Language, ListRule, Traits } from '../tree/language';
import type { Node } from '../tree/node';
import { startsLine } from '../tree/pieces';
import { each, FIXED, forTypes, item, joined, listOf, named, STATEMENT, wordsOf } from '../tree/rules';

function statement(node: Node): Traits {
  if (node.type === 'function_definition') return named('function', node.field('name'));
  const assignments =
    node.type === 'variable_assignment'
      ? [node]
      : node.type === 'command'
        ? []
        : node.children.filter(({ type }) => type === 'variable_assignment');
  const uses = node.textsOf('variable_name');
  const needs = node.textsOf('command_name');
  const defines = assignments.map((assignment) => assignment.textsOf('variable_name')[0]);
  return defines.length > 0
    ? { ...STATEMENT, key: defines[0], defines, uses, needs }
    : { ...STATEMENT, uses, needs };
}

/** The statements after a keyword, such as `then`. */
const after =
  (keyword: string): ListRule =>
  (node) => {
    const start = node.child(keyword)?.end ?? node.end;
    return listOf(
      node.named.filter((child) => child.start >= start),
      (child) => (child.type.endsWith('_clause') ? FIXED : statement(child)),
    );
  };

/** The lines that continue a command make a list, each with its words together: an option with its value. */
const command: ListRule = ({ named: [, ...words], source }) => {
  const lines = listOf(words, ({ start }) => (startsLine(source, start) ? { role: 'argument' } : FIXED));
  return joined(lines, (previous, next) => next.role === 'fixed' && previous);
};

/** A pattern with a wildcard may overlap any other, and only `;;` keeps a case from running on. */
const cases: ListRule = (node) =>
  listOf(
    node.named.filter(({ type }) => type === 'case_item'),
    (item) => {
      const pattern = item.source.slice(item.start, item.child(')')?.start);
      return /[*?[]/.test(pattern) || !item.child(';;') ? FIXED : { role: 'field', key: wordsOf(pattern) };
    },
  );

export const shell: Language = {
  kind: 'source',
  spread: /^"?\$(?:@|\{\w+\[@\]\})"?$/,
  lists: {
    ...forTypes('program compound_statement do_group subshell else_clause', each(statement)),
    ...forTypes('if_statement elif_clause', after('then')),
    case_item: after(')'),
    case_statement: cases,
    command,
    array: each(item),
    for_statement: (node) => listOf(node.named.slice(1, -1), item, { isMinor: true }),
  },
};
