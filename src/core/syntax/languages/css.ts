// CSS, and SCSS and Less as far as its grammar goes.
import { declarationReader } from '../css-properties';
import type { Language, List, ListRule, Member, Traits } from '../tree/language';
import type { Node } from '../tree/node';
import { each, FIXED, forTypes, joined, listOf, member, positional } from '../tree/rules';

function rule({ text }: Node): Traits {
  if (text.startsWith('@charset')) return FIXED;
  if (/^@(?:import|use|forward)\b/.test(text)) return { role: 'statement', group: 'import' };
  // A mixin sets properties that cannot be seen here.
  const isMixin = text.endsWith(';');
  return {
    role: 'statement',
    key: text.split('{', 1)[0].replace(/\s+/g, ' ').trim(),
    group: isMixin ? 'mixin' : 'rule',
  };
}

const block: ListRule = (node, { isSelection }) => {
  const tiesOf = declarationReader(isSelection);
  const declaration = (child: Node): Member => ({
    ...member(child, { role: 'item', ...tiesOf(child.text) }),
    end: child.end - (child.text.endsWith(';') ? 1 : 0),
  });
  const children = (node.type === 'rule_set' ? node.child('block') : node)?.named ?? [];
  return {
    members: children.map((child) =>
      child.type === 'declaration' ? declaration(child) : member(child, rule(child)),
    ),
  };
};

/** What commas part in `transition: color 1s, opacity 2s`. */
function values({ children }: Node): List | undefined {
  const nodes = children.slice(2).filter(({ isNamed, type }) => isNamed && type !== 'important');
  const list = joined(
    listOf(nodes, positional),
    ({ end, node }, next) => !node.source.slice(end, next.start).includes(',') && next,
  );
  return list.members.length > 1 ? list : undefined;
}

export const css: Language = {
  kind: 'source',
  lists: {
    ...forTypes('stylesheet rule_set block keyframe_block_list', block),
    selectors: each(({ text }) => ({ role: 'item', key: text }), { isMinor: true, label: 'selectors' }),
    // The cursor in a value means the rule around it.
    declaration: (node, { isSelection }) => (isSelection ? values(node) : undefined),
    arguments: () => undefined,
  },
  // A mixin's call in Less becomes an at-rule. Variables, interpolation, placeholders and `&-suffix` become plain names.
  prepare: (text) =>
    text
      .replace(/(?<=^[ \t]*)[.#][\w-]+(?:\([^{}\n]*\))?(?=;)/gm, (call) => '@'.padEnd(call.length, 'x'))
      .replace(/[#@]\{[^{}\n]*\}/g, (found) => 'x'.repeat(found.length))
      .replace(/\$(?=[\w-])|&(?=[\w-])|(?<![\w)])%(?=[a-z])|@(?=[\w-]+:)|(?<=[:(,][^@;{}\n]{0,200})@/gi, 'x'),
};
