// What HTML and JSX share.
import { LIST_ITEMS, PROMPT, visibleText } from '../markup';
import type { List, Traits } from '../tree/language';
import type { Node } from '../tree/node';
import { FIXED, listOf } from '../tree/rules';

export function firstAttributeValue(markup: string): string {
  const [, double, single] = /^<[^\s<>]+\s+[^\s<>=]+\s*=\s*(?:"([^"]*)"|'([^']*)')/.exec(markup) ?? [];
  return double ?? single ?? '';
}

/** The content of an element. Only its `<li>` and `<option>` are a list; the rest is the page, and text stays. */
export function contentOf(
  element: Node,
  content: readonly Node[],
  tagOf: (node: Node) => string | undefined,
): List {
  const isListItem = (node: Node): boolean => LIST_ITEMS.includes(tagOf(node) ?? '');
  const describe = (node: Node): Traits => {
    const { text } = node;
    if (!text.startsWith('<') || text.startsWith('<!') || (node === content[0] && PROMPT.test(text)))
      return FIXED;
    const key = visibleText(text) || `${tagOf(node)} ${firstAttributeValue(text)}`;
    return { role: isListItem(node) ? 'item' : 'statement', key };
  };
  let item: Node | undefined = element;
  while (item && !isListItem(item)) item = item.parent;
  return listOf(content, describe, { isMinor: item !== undefined || !content.some((node) => tagOf(node)) });
}
