// C and C++.
import type { Language, ListRule, Traits } from '../tree/language';
import type { Node } from '../tree/node';
import {
  casesOf,
  enumOf,
  FIXED,
  forTypes,
  listOf,
  named,
  REORDERS_FIELDS,
  STATEMENT,
  withSemicolons,
} from '../tree/rules';

const NAMES = ['identifier', 'type_identifier', 'field_identifier'];
/** Headers that have to come before the others, and files that are code to paste in. */
const PLACED_HEADER =
  /(?:^|[/_-])(?:config|stdafx|pch|precomp\w*|windows|winsock2|python|postgres|glad|glew)\.h$|\.(?:c|cc|cpp|inc|inl|def)$/i;

/** Lazy, since this walks a function's whole body, and most sorts move no function. */
function* namesIn(node: Node): Generator<string> {
  yield* node.textsOf(...NAMES);
}

/** The innermost declarator is the name. */
function declared(node: Node): { name?: Node; isFunction: boolean } {
  let isFunction = false;
  let name = node.field('declarator');
  for (
    let inner = name;
    inner;
    inner =
      inner.field('declarator') ??
      inner.field('name') ??
      (inner.type.endsWith('_declarator') ? inner.named[0] : undefined)
  ) {
    // `(*f)()` is a pointer.
    if (inner.type === 'function_declarator')
      isFunction = inner.field('declarator')?.type !== 'parenthesized_declarator';
    name = inner;
  }
  return { name: name ?? node.field('name'), isFunction };
}

/** A file's own header comes first by custom, to prove that it stands alone. */
function include(node: Node, file: string): Traits {
  const path = node.field('path')?.text ?? '';
  const name = path.slice(1, -1);
  const stem = (of: string): string => of.replace(/.*\/|\.\w+$/g, '').toLowerCase();
  const isOwn = stem(name) === stem(file) && node.parent?.child(node.type)?.start === node.start;
  if (PLACED_HEADER.test(name) || !/^[<"]/.test(path)) return FIXED;
  const key = name.replace(/\.h\w*$/, ' $&');
  // A project's own header may set what the next one needs.
  if (path.startsWith('<')) return { role: 'import', key, needs: ['effect header'] };
  return { role: 'import', key, rank: isOwn ? -1 : 1, effect: 'header' };
}

function declaration(node: Node): Traits {
  const { type } = node;
  if (/^preproc_(?:function_)?def$/.test(type))
    return {
      ...named('statement', node.field('name')),
      group: 'macro',
      needs: node.field('value')?.text.match(/\w+/g) ?? [],
    };
  if (type.startsWith('preproc_') || type === 'access_specifier' || type === 'labeled_statement')
    return FIXED;
  if (type === 'using_declaration') return { role: 'field', group: 'using' };
  const { name, isFunction } = declared(
    type === 'template_declaration' ? node.named[node.named.length - 1] : node,
  );
  const needs = namesIn(node);
  if (!name) return { ...STATEMENT, needs };
  if (node.parent?.type !== 'field_declaration_list')
    return { ...named(isFunction ? 'function' : 'statement', name), needs };
  // A class knows all its methods at once.
  if (isFunction) return named('field', name);
  return {
    ...named('placed', name),
    needs: node.field('default_value')?.textsOf(...NAMES),
    warning: REORDERS_FIELDS,
  };
}

const declarations: ListRule = (node, { name }) => {
  if (node.parent?.type === 'switch_statement') return casesOf(node.named);
  const head = node.field('condition') ?? node.field('name') ?? node.field('value');
  return withSemicolons(
    listOf(
      node.named.filter(({ start }) => start !== head?.start),
      (child) => (child.type === 'preproc_include' ? include(child, name) : declaration(child)),
    ),
  );
};

/** Braces fill an array, or the fields of a struct by position. C++ wants named fields in the struct's order. */
const initializers: ListRule = (node) => {
  const owner =
    node.parent?.type === 'initializer_list'
      ? ''
      : node.source.slice(node.parent?.parent?.start, node.start).slice(-200);
  const isArray = /\]\s*=?\s*$|\b(?:vector|array|set|map|list)\s*</.test(owner);
  const last = node.named.at(-1);
  return listOf(node.named, (value) => {
    if (value.type === 'initializer_pair')
      return {
        ...named('placed', value.named[0].text.replace(/^\./, '')),
        warning: 'C++ needs named fields in the order of their struct',
      };
    // A sentinel ends its array.
    if (value === last && /^\{?\s*(?:NULL|nullptr|0\s*[,}]|\})/.test(value.text)) return FIXED;
    return { role: isArray ? 'item' : 'argument' };
  });
};

export const c: Language = {
  kind: 'source',
  spread: /^\.\.\./,
  lists: {
    ...forTypes(
      'translation_unit declaration_list field_declaration_list compound_statement case_statement preproc_if preproc_ifdef preproc_else preproc_elif',
      declarations,
    ),
    enumerator_list: (node) => {
      const { members } = enumOf(node.named, ['identifier']);
      return {
        members: members.map((member) =>
          member.node.type === 'enumerator' ? member : { ...member, ...FIXED },
        ),
      };
    },
    initializer_list: initializers,
  },
};
