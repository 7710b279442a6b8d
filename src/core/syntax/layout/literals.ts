// Patterns, as source, for the strings and comments of many languages.

/**
 * What stands between two marks, with its escapes. They are matched a thousand at a time inside a lookahead,
 * since a plain loop leaves a way back for each, and a few million of them overflow the stack.
 */
export function escapedText(mark: string, alsoStops = ''): string {
  const plain = String.raw`[^${mark}\\${alsoStops}]*`;
  const group = `escapes${mark.charCodeAt(0)}`;
  return String.raw`${plain}(?:(?=(?<${group}>(?:\\[^]${plain}){1,1000}))\k<${group}>)*`;
}

const quoted = (mark: string): string => String.raw`(?<!\\)${mark}${escapedText(mark, '\n')}${mark}`;
export const spanning = (open: string, close = open): string => `${open}[^]*?(?:${close}|$)`;
export const toLineEnd = (mark: string): string => String.raw`${mark}[^\r\n]*`;
export const lineStart = (mark: string): string => String.raw`${mark}(?<=(?:^|\n)[ \t]*${mark})`;

export const DOUBLE = quoted('"');
export const SINGLE = quoted("'");
/** In prose a quote opens only before a word, so that `it's` and `5"` open nothing. */
export const PROSE_QUOTES = [DOUBLE, SINGLE].map((string) => String.raw`(?<![\w\xc0-\uffff])${string}`);
export const TRIPLE = ['"""', "'''"].map((mark) => spanning(mark, String.raw`(?<![^\\]\\)${mark}`));
export const BACKTICK = '`' + escapedText('`') + '(?:`|$)';
/** One character in quotes, which Rust's `'a` is not. */
export const CHARACTER = String.raw`'(?:\\[^\n]{1,9}?|[^'\\\n]{1,2})'`;
export const REGEX = String.raw`/(?<=(?:^|[\n(,=:[!&|?{;]|=>|return)[ \t]*/)(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.){0,200}\]){1,500}/`;
/** A string that may span lines, and hold strings again inside `${…}`. */
export const INTERPOLATED = String.raw`"(?:[^"\\$]|\\[^]|\$\{(?:[^{}]|\{[^{}]*\})*\}|\$(?!\{)){0,9999}"`;
/** Elixir's `~r/…/` and `~s(…)`. The words of a `~w` are a list. */
export const SIGIL = String.raw`~[a-vx-zA-Z](?:/(?:[^/\\\n]|\\.){0,999}/|\|[^|\n]*\||\([^)\n]*\)|\{[^}\n]*\}|\[[^\]\n]*\])`;
export const HEREDOC = String.raw`<<<?[-~]?['"]?(?<tag>[A-Z][A-Z_]+)\b[^]*?(?:\n[ \t]*\k<tag>\b|$)`;
export const SLASHES = toLineEnd('//');
export const STARS = spanning(String.raw`/\*`, String.raw`\*/`);
export const HASH = toLineEnd(String.raw`(?<!\S)#`);
export const MARKUP_COMMENT = spanning('<!--', '-->');
