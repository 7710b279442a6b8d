import type { Span } from '../../span';
import { chainRun } from './chain';
import type { Member } from './language';
import { ERROR, type Node } from './node';
import { startsLine } from './pieces';
import { listOf } from './rules';
import { checkReadable, MOVABLE, runsInside, runsOf, Unreadable, walk, type Run } from './runs';
import type { Source } from './source';

/**
 * The members that a selection covers, in the outermost list that has any. One that it covers in part stays.
 * Undefined if it covers no member of any list.
 */
export function selectedRuns(source: Source, selection: Span): Run[] | undefined {
  const start = source.codeStart(selection.start, selection.end);
  const end = source.codeEnd(start, selection.end);
  if (start === end) return undefined;
  const chain = source.language.kind === 'source' && chainRun(source, { start, end });
  if (chain) return [chain];
  const touches = (span: Span): boolean => span.start < end && span.end > start;
  const isCovered = (span: Span): boolean => span.start >= start && span.end <= end;
  const isOnOneLine = (span: Span): boolean => !source.text.slice(span.start, span.end).includes('\n');
  const takesLines = !isOnOneLine({ start, end });

  let found: Run[] | undefined;
  const visit = (node: Node): boolean => {
    // Of the line that opens or closes the selected list, nothing is meant.
    if (!touches(node) || (takesLines && isOnOneLine(node))) return false;
    if (node.type === ERROR && isCovered(node)) throw new Unreadable();
    const decorators = decoratorsIn(node.children.filter(touches));
    const touched = decorators.length > 0 ? decorators : (source.listAt(node)?.members.filter(touches) ?? []);
    const covered = touched.filter(isCovered);
    if (covered.length === 0) return true;
    checkReadable(node, { start, end });
    const runs = runsOf(source, node, covered, MOVABLE.selected);
    if (covered.length === 1 && touched.length > 1 && covered[0].role === 'argument') return true;
    (found ??= []).push(...(touched.length === 1 ? entered(source, covered[0], runs) : runs));
    return false;
  };
  // To read all the declarations of a long program is slow, and needless if the list lies inside one of them.
  const holder = source.root.children.find((child) => child.start < start && child.end > end);
  if (holder && source.language.kind === 'source') walk(holder, visit);
  if (!found) walk(source.root, visit);
  return found;
}

/** The decorators or attributes among some nodes, if there is nothing else and each starts a line. */
function decoratorsIn(nodes: readonly Node[]): readonly Member[] {
  const isDecorator = ({ type, source, start }: Node): boolean =>
    /^(?:decorator|attribute_(?:item|list)|(?:marker_)?annotation)$/.test(type) && startsLine(source, start);
  if (nodes.length < 2 || !nodes.every(isDecorator)) return [];
  const warning = nodes[0].type === 'decorator' ? 'the decorators now apply in another order' : undefined;
  return listOf(nodes, () => ({ role: 'statement', warning })).members;
}

/** One member alone stands for the list in it. */
function entered(source: Source, { node }: Member, own: Run[]): Run[] {
  const inner = runsInside(source, node, MOVABLE.entered);
  return inner.length > 0 ? inner : own;
}

/** If a span lies inside one string or stretch of text, the language of that text. It is mostly plain. */
export function languageInside(source: Source, { start, end }: Span): string | undefined {
  const [first, last] = [source.codeStart(start, end), source.codeEnd(start, end)];
  const apparent = source.text[first] === '<' ? 'html' : 'plaintext';
  let language: string | undefined;
  walk(source.root, (node) => {
    if (first >= last || node.start > first || node.end < last) return false;
    const isText = /string|heredoc|text|content|cdata|CodeBlock|FencedCode|BlockLiteral/i.test(node.type);
    language = source.language.embedded?.(node) ?? (isText ? (language ?? apparent) : undefined);
    return true;
  });
  return language;
}
