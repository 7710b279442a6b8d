// Patterns, as source, for the strings and comments of many languages.

const quoted = (mark: string): string =>
  String.raw`(?<!\\)${mark}[^${mark}\\\n]*(?:\\[^][^${mark}\\\n]*)*${mark}`;
export const spanning = (open: string, close = open): string => `${open}[^]*?(?:${close}|$)`;
export const toLineEnd = (mark: string): string => String.raw`${mark}[^\r\n]*`;
export const lineStart = (mark: string): string => String.raw`${mark}(?<=(?:^|\n)[ \t]*${mark})`;

export const DOUBLE = quoted('"');
export const SINGLE = quoted("'");
/** In prose a quote opens only before a word, so that `it's` and `5"` open nothing. */
export const PROSE_QUOTES = [DOUBLE, SINGLE].map((string) => String.raw`(?<![\w\xc0-\uffff])${string}`);
export const TRIPLE = ['"""', "'''"].map((mark) => spanning(mark, String.raw`(?<![^\\]\\)${mark}`));
export const BACKTICK = '`[^`\\\\]*(?:\\\\[^][^`\\\\]*)*(?:`|$)';
/** One character in quotes, which Rust's `'a` is not. */
export const CHARACTER = String.raw`'(?:\\[^\n]{1,9}?|[^'\\\n]{1,2})'`;
export const REGEX = String.raw`/(?<=(?:^|[\n(,=:[!&|?{;]|=>|return)[ \t]*/)(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.){0,200}\]){1,500}/`;
export const HEREDOC = String.raw`<<<?[-~]?['"]?(?<tag>[A-Z][A-Z_]+)\b[^]*?(?:\n[ \t]*\k<tag>\b|$)`;
export const SLASHES = toLineEnd('//');
export const STARS = spanning(String.raw`/\*`, String.raw`\*/`);
export const HASH = toLineEnd(String.raw`(?<!\S)#`);
export const MARKUP_COMMENT = spanning('<!--', '-->');
