// What the tree reader and the layout reader both know about a page's elements.

/** Other elements are a page's content, whose order is its meaning. */
export const LIST_ITEMS = ['li', 'option'];
/** The option that asks for a choice. */
export const PROMPT = /^<option\b[^>]*\svalue=(?:""|'')/;

/** What a reader sees of some markup. */
export function visibleText(markup: string): string {
  return markup
    .replace(/<(?:[^<>"{]|"[^"]*"|\{[^{}]*\})*>/g, '')
    .replace(/\s+/g, ' ')
    .trim();
}
