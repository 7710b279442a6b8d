import type { Language, ListRule, Traits } from '../tree/language';
import type { Node } from '../tree/node';
import { casesOf, FIXED, forTypes, item, joined, listOf, named, STATEMENT, unquoted } from '../tree/rules';

const NAMES = ['identifier', 'constant', 'instance_variable'];
/** The text of such a heredoc lies outside its node. */
const OPENS_HEREDOC = /<<[~-]?["']?[A-Z_]+.*$/;

function statement(node: Node): Traits {
  const { type, text } = node;
  if (/^(?:private|protected|public|module_function)$/.test(text) || /^(?:rescue|else|ensure)$/.test(type))
    return FIXED;
  const required = /^require(_relative)?[ (]\s*(["'][^"']*["'])\)?$/.exec(text);
  if (required) {
    const key = unquoted(required[2]);
    // A part of a gem or of the project often counts on what was required above it.
    const effect = required[1] || /\/|_helper$|^(?:rubygems|bundler)$/.test(key) ? 'require' : undefined;
    return { role: 'import', key, rank: required[1] ? 1 : 0, effect, needs: ['effect require'] };
  }
  if (type === 'method' || type === 'singleton_method') return named('function', node.field('name'));
  if (type === 'class' || type === 'module')
    return named('statement', node.field('name'), node.field('superclass')?.textsOf(...NAMES));
  if (type === 'assignment')
    return named('statement', node.field('left'), node.field('right')?.textsOf(...NAMES));
  // `alias` and `private :name` need their method above them.
  return {
    ...STATEMENT,
    needs: node.textsOf(...NAMES, 'simple_symbol').map((name) => name.replace(/^:/, '')),
  };
}

const statements: ListRule = (node) =>
  joined(listOf(node.named, statement), (previous, next) => next.node.type === 'heredoc_body' && previous);

/** Lists with commas, in which a heredoc cannot follow the member that opens it. */
function values(describe: (node: Node) => Traits): ListRule {
  return (node) =>
    listOf(node.named, (value) =>
      value.type === 'heredoc_body' || OPENS_HEREDOC.test(value.text) ? FIXED : describe(value),
    );
}

const keyOf = (pair: Node): string | undefined => pair.field('key')?.text.replace(/^:/, '');
const call = values((node) => (node.type === 'pair' ? named('item', keyOf(node)) : { role: 'argument' }));

export const ruby: Language = {
  kind: 'source',
  spread: /^(?:[*&]|\.\.\.)/,
  lists: {
    ...forTypes('program body_statement block_body then else begin do', statements),
    ...forTypes('array string_array symbol_array', values(item)),
    hash: values((node) => named('entry', keyOf(node))),
    argument_list: (node, request) =>
      node.parent?.text.startsWith('require') ? undefined : call(node, request),
    case: (node) =>
      casesOf(
        node.named.filter(({ type }) => type === 'when' || type === 'else'),
        () => false,
      ),
  },
};
