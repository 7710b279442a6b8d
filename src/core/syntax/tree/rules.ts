// The parts from which a language builds its rules.
import { RENUMBERS } from '../scope';
import type { List, ListRule, Member, Role, Traits } from './language';
import type { Node } from './node';

export type Describe = (node: Node) => Traits;

export const FIXED: Traits = { role: 'fixed' };
export const STATEMENT: Traits = { role: 'statement' };
export const REORDERS_FIELDS = 'the order of these fields matters to code that sets them by position';

const QUOTED = /^[a-zA-Z@]{0,2}(["'`])([^]*)\1$/;
/** A statement that leaves its block, so that what follows it never runs. */
export const JUMP = /^(?:break|continue|return|throw|raise|goto|yield|exit|die|co_return)(?![\w$.-]|\s*[:=])/;

export function member(node: Node, traits: Traits): Member {
  return { node, start: node.start, end: node.end, ...traits };
}

export function listOf(nodes: readonly Node[], describe: Describe, more?: Omit<List, 'members'>): List {
  return { members: nodes.map((node) => member(node, describe(node))), ...more };
}

/** The rule for a node whose named children are all members. */
export function each(describe: Describe, more?: Omit<List, 'members'>): ListRule {
  return (node) => listOf(node.named, describe, more);
}

/** One rule for several node types, given as words. */
export function forTypes(types: string, rule: ListRule): Record<string, ListRule> {
  return Object.fromEntries(types.split(' ').map((type) => [type, rule]));
}

export const item: Describe = () => ({ role: 'item' });
export const items = each(item);
export const positional: Describe = () => ({ role: 'argument' });

/** A member that is sorted by its name, and keeps its order with others of that name. */
export function named(role: Role, name: Node | string | undefined, uses?: readonly string[]): Traits {
  if (name === undefined) return { role, uses };
  const key = unquoted(typeof name === 'string' ? name : name.text);
  return { role, key, defines: [key], uses };
}

export function unquoted(text: string): string {
  const inner = QUOTED.exec(text);
  return inner && !inner[2].replaceAll(`\\${inner[1]}`, '').includes(inner[1]) ? inner[2] : text;
}

/** The key of a member without a name. Its parts are compared one by one, so like calls go by the first that differs. */
export function wordsOf(code: string): string {
  const inner = unquoted(code);
  return inner === code ? code.replace(/[\s"'`()[\]{},;]+/g, ' ').trim() : inner;
}

/** Makes one member of two neighbours wherever `join` gives that member's traits. */
export function joined(
  list: List,
  join: (previous: Member, next: Member) => Traits | false | undefined,
): List {
  const members: Member[] = [];
  for (const next of list.members) {
    const previous = members.at(-1);
    const traits = previous && join(previous, next);
    if (traits)
      members[members.length - 1] = { ...traits, node: next.node, start: previous.start, end: next.end };
    else members.push(next);
  }
  return { ...list, members };
}

/** Members take the decorators or attributes that stand before them as nodes of their own. */
export function withPrefixes(list: List, type: string): List {
  return joined(list, (previous, next) => previous.node.type === type && next);
}

/** The members of an enum. It counts if one of them has no value. A last one that gives their number stays. */
export function enumOf(nodes: readonly Node[], identifiers: readonly string[], isCounting = false): List {
  const counts = isCounting || nodes.some((node) => !node.field('value'));
  const isTotal = (node: Node): boolean =>
    node === nodes.at(-1) && /_(?:MAX|COUNT)$|^(?:MAX|NUM)_/.test(node.text);
  return listOf(nodes, (node) => ({
    ...named(
      isTotal(node) ? 'fixed' : counts ? 'placed' : 'item',
      node.field('name') ?? node,
      node.field('value')?.textsOf(...identifiers),
    ),
    warning: counts ? RENUMBERS : undefined,
  }));
}

/** The cases of a switch. One that falls through moves with the next, and the last stays if it does. */
export function casesOf(nodes: readonly Node[], fallsThrough = lacksJump): List {
  const cases = listOf(nodes, (node) => {
    const label = /^(?:case\b|when\b)?\s*(.*)/.exec(node.text)?.[1] ?? '';
    const isDefault =
      /^(?:default|else|_)(?!\w)/.test(label) || (node === nodes.at(-1) && fallsThrough(node));
    return isDefault ? FIXED : { role: 'field', key: wordsOf(label.replace(/:(?:\s.*)?$|\s*[-=]>.*/, '')) };
  });
  return joined(
    cases,
    (previous, next) => fallsThrough(previous.node) && (next.role === 'fixed' ? next : previous),
  );
}

function lacksJump(node: Node): boolean {
  let last = node.named.at(-1);
  while (last?.text.startsWith('{')) last = last.named.at(-1);
  return !last || !JUMP.test(last.text);
}

/** The operands of `a | b | c`, which a grammar nests two by two. Empty for all but the outermost node. */
function operandsOf(node: Node, isLink: (other: Node) => boolean): Node[] {
  if (node.parent && isLink(node.parent)) return [];
  const operands = [];
  for (const stack = [node]; stack.length > 0;) {
    const next = stack.pop() as Node;
    if (isLink(next)) stack.push(...next.named.reverse());
    else operands.push(next);
  }
  return operands;
}

export function unionOf(node: Node): List | undefined {
  const operands = operandsOf(node, ({ type }) => type === node.type);
  return operands.length > 0 ? listOf(operands, item) : undefined;
}

/** Conditions or flags that one operator joins, if each has a line to itself. Only then are they read as a list. */
export function conditionsOf(node: Node): List | undefined {
  const operatorOf = (other: Node): string | undefined =>
    /^(?:binary|boolean)/.test(other.type) ? other.field('operator')?.text : undefined;
  const operator = operatorOf(node);
  if (!operator || !['||', '&&', 'or', 'and', '|'].includes(operator)) return undefined;
  const operands = operandsOf(node, (other) => operatorOf(other) === operator);
  const hasOwnLine = ({ text, start, source }: Node, i: number): boolean =>
    !text.includes('\n') && (i === 0 || source.slice(operands[i - 1].end, start).includes('\n'));
  if (operands.length === 0 || !operands.every(hasOwnLine)) return undefined;
  const warning = operator === '|' ? undefined : 'the conditions are now tested in another order';
  return listOf(operands, () => ({ role: 'argument', warning }));
}

/** Arguments, of which those that `nameOf` names may be sorted. */
export function argumentsOf(nameOf: (node: Node) => Node | undefined): ListRule {
  return each((node) => (nameOf(node) ? named('item', nameOf(node)) : { role: 'argument' }));
}

/** Parameters that may be left out stay behind those that may not, and one that takes the rest stays last. */
export const parameter: Describe = (node) => {
  const { text, type } = node;
  if (/variadic|spread|rest|splat|self|receiver/.test(type) || /^(?:this|params)\b|^[^=({]*\.\.\./.test(text))
    return FIXED;
  const key = (node.field('name') ?? node.field('pattern') ?? node.field('declarator'))?.text.replace(
    /^\W+/,
    '',
  );
  const isOptional = /optional|assignment/.test(type) || node.child('=') !== undefined;
  return { role: 'argument', key, group: isOptional ? 'optional' : '' };
};

/** The named children that stand next to a comma. */
export function besideCommas({ children }: Node): Node[] {
  return children.filter(
    (child, i) => child.isNamed && [i - 1, i + 1].some((at) => children[at]?.type === ','),
  );
}

/** Members take the semicolon that ends them, where the grammar leaves it to their list. */
export function withSemicolons(list: List): List {
  const members = list.members.map((member) =>
    member.node.source[member.end] === ';' ? { ...member, end: member.end + 1 } : member,
  );
  return { ...list, members };
}
