// Python and Starlark.
import { RENUMBERS } from '../scope';
import type { Language, ListRule, Traits } from '../tree/language';
import type { Node } from '../tree/node';
import {
  argumentsOf,
  casesOf,
  each,
  FIXED,
  forTypes,
  item,
  items,
  listOf,
  named,
  positional,
  REORDERS_FIELDS,
  STATEMENT,
  unionOf,
  unquoted,
} from '../tree/rules';

/** Any other decorator may register its function, as a route or a hook, and the first one registered wins. */
const PURE_DECORATOR =
  /^@(?:(?:t|typing|functools|contextlib|pytest|mock|abc)\.|(?:overload|cache|lru_cache|wraps|(?:async)?contextmanager)\b)/;

const namesIn = (...nodes: (Node | undefined)[]): string[] =>
  nodes.flatMap((node) => node?.textsOf('identifier') ?? []);
const imported = (node: Node): Node[] => node.named.slice(node.type === 'import_statement' ? 0 : 1);

function importOf(node: Node): Traits {
  const module = node.field('module_name')?.text;
  const names = imported(node);
  // `import a.b` and `import a.c` bind the same `a`.
  const defines = names.flatMap((name) => name.field('alias')?.text ?? (module ? name.text : []));
  if (module === undefined)
    return { role: 'import', key: (names[0].field('name') ?? names[0]).text, defines };
  // A star may overwrite any name above it.
  const role = node.child('wildcard_import') ? 'statement' : 'import';
  const key = `${module} ${names[0]?.text ?? ''}`;
  return { role, group: 'import', key, rank: module.startsWith('.') ? 2 : 1, defines };
}

function statement(node: Node): Traits {
  const { type } = node;
  if (/^(?:future_import|global|nonlocal)_statement$/.test(type)) return FIXED;
  if (type === 'import_statement' || type === 'import_from_statement') return importOf(node);
  const definition = node.field('definition') ?? node;
  const decorators = node.children.filter((child) => child.type === 'decorator');
  if (definition.type === 'class_definition')
    return named(
      'statement',
      definition.field('name'),
      namesIn(...decorators, definition.field('superclasses')),
    );
  if (definition.type === 'function_definition') {
    const defaults =
      definition
        .field('parameters')
        ?.named.flatMap((parameter) => [parameter.field('value'), parameter.field('type')]) ?? [];
    const uses = namesIn(...decorators, ...defaults, definition.field('return_type'));
    const registers = decorators.some(({ text }) => !PURE_DECORATOR.test(text));
    return {
      ...named('function', definition.field('name'), uses),
      effect: registers ? 'decorator' : undefined,
    };
  }
  const [inner] = type === 'expression_statement' ? node.named : [];
  if (inner?.type === 'string' && node.parent?.named[0] === node) return FIXED;
  if (inner?.type === 'assignment')
    return {
      ...named('field', inner.field('left'), namesIn(inner.field('right'), inner.field('type'))),
      role: 'statement',
    };
  const loaded = /^load\(\s*("[^"]*")/.exec(node.text);
  return loaded ? { role: 'import', key: unquoted(loaded[1]) } : { ...STATEMENT, needs: namesIn(node) };
}

/** The members of an enum are a list, unless `auto()` numbers them. The fields of a dataclass are its parameters. */
function classBody(body: Node, owner: Node): ReturnType<ListRule> {
  const bases = owner.field('superclasses')?.text ?? '';
  const decorators =
    owner.parent?.type === 'decorated_definition' ? body.source.slice(owner.parent.start, owner.start) : '';
  const isRecord =
    /dataclass|attrs?\.|@define|@frozen/.test(decorators) || /\b(?:NamedTuple|Struct)\b/.test(bases);
  const isEnum = /(?:Enum|Flag|Choices)\b/.test(bases);
  const counts = isEnum && !bases.includes('StrEnum') && /\bauto\(\)/.test(body.text);
  return listOf(body.named, (node) => {
    const traits = statement(node);
    if (node.named[0]?.type !== 'assignment')
      return traits.role === 'function'
        ? { ...traits, role: 'field', group: isRecord || isEnum ? 'method' : '' }
        : traits;
    if (counts) return { ...traits, role: 'placed', warning: RENUMBERS };
    // A field with a default may not come before one without.
    const group = node.named[0].field('right') ? 'optional' : '';
    if (isRecord) return { ...traits, role: 'placed', warning: REORDERS_FIELDS, group };
    return { ...traits, role: isEnum ? 'item' : 'field' };
  });
}

const block: ListRule = (node) => {
  if (node.parent?.type === 'class_definition') return classBody(node, node.parent);
  if (node.parent?.type !== 'match_statement') return listOf(node.named, statement);
  // A bare name matches anything.
  const { members } = casesOf(node.named, () => false);
  return {
    members: members.map((member) =>
      /^case\s+(?!None|True|False)[a-z_]\w*\s*(?::|if\b)/i.test(member.node.text)
        ? { ...member, ...FIXED }
        : member,
    ),
  };
};

/** A tuple is a list only where it stands by itself and its members are of one kind. Otherwise it is a record. */
const tuple: ListRule = (node) => {
  const isList =
    /^(?:assignment|keyword_argument|comparison_operator|for_statement)$/.test(node.parent?.type ?? '') &&
    node.named.every(({ type }) => type === node.named[0].type && type !== 'integer' && type !== 'float');
  return listOf(node.named, isList ? item : positional);
};

const names: ListRule = (node) =>
  listOf(imported(node), (name) => ({ role: 'item', key: (name.field('name') ?? name).text }), {
    isMinor: true,
  });

export const python: Language = {
  kind: 'source',
  spread: /^[*/]/,
  lists: {
    ...forTypes('module block', block),
    ...forTypes('list set', items),
    ...forTypes('import_statement import_from_statement', names),
    tuple,
    dictionary: each((node) => named('entry', node.field('key'))),
    argument_list: argumentsOf((node) => (node.type === 'keyword_argument' ? node.field('name') : undefined)),
    parameters: each((node) =>
      node.field('value')
        ? named('placed', node.field('name'))
        : /^(?:self|cls)$/.test(node.text)
          ? FIXED
          : { role: 'argument' },
    ),
    union_type: unionOf,
    binary_operator: (node) => (node.parent?.type === 'type' ? unionOf(node) : undefined),
  },
};
