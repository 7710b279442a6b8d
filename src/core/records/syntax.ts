/** How a family of languages writes comments and strings, and which lines hang together. */
export interface Syntax {
  /** Patterns, as source. One that spans lines runs to the text's end if it is never closed. */
  readonly comments: readonly string[];
  readonly strings: readonly string[];
  /** `prose` may hold a stray bracket or apostrophe; `data` is `code` whose indentation means nothing. */
  readonly kind: 'prose' | 'code' | 'data';
  /** What ends the members of a list, and so is mended when they move. */
  readonly separators: string;
  /** Semicolons stand between members, as commas do, so that the last needs none. */
  readonly semicolonsSeparate?: boolean;
  /** A line whose last comma is part of its value, unless it stands in brackets. */
  readonly commaIsText?: RegExp;
  /** Whether a line goes on with the block before it, though it is no deeper. All three are bare code. */
  readonly continues?: (line: string, previous: string, head: string) => boolean;
  /** A line that belongs to the one after it, as a decorator does. */
  readonly prefix?: RegExp;
  /** A line that stays where it is, and that nothing moves past. */
  readonly barrier?: RegExp;
  /** `[name]` starts a section. */
  readonly sections?: boolean;
  /** Where some lines match, only those move. */
  readonly listItem?: RegExp;
  /** A line that, when it is the only block, stands for the lines under it. */
  readonly parent?: RegExp;
}

const quoted = (mark: string): string =>
  String.raw`(?<!\\)${mark}[^${mark}\\\n]*(?:\\[^][^${mark}\\\n]*)*${mark}`;
const spanning = (open: string, close = open): string => `${open}[^]*?(?:${close}|$)`;
const toLineEnd = (mark: string): string => String.raw`${mark}[^\r\n]*`;
const lineStart = (mark: string): string => String.raw`${mark}(?<=(?:^|\n)[ \t]*${mark})`;

const DOUBLE = quoted('"');
const SINGLE = quoted("'");
/** In prose a quote opens only before a word, so that `it's` and `5"` open nothing. */
const PROSE_QUOTES = [DOUBLE, SINGLE].map((string) => String.raw`(?<![\w\xc0-\uffff])${string}`);
const TRIPLE = ['"""', "'''"].map((mark) => spanning(mark, String.raw`(?<![^\\]\\)${mark}`));
const BACKTICK = '`[^`\\\\]*(?:\\\\[^][^`\\\\]*)*(?:`|$)';
/** One character in quotes, which Rust's `'a` is not. */
const CHARACTER = String.raw`'(?:\\[^\n]{1,9}?|[^'\\\n]{1,2})'`;
const REGEX = String.raw`/(?<=(?:^|[\n(,=:[!&|?{;]|=>|return)[ \t]*/)(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.){0,200}\]){1,500}/`;
const HEREDOC = String.raw`<<<?[-~]?['"]?(?<tag>[A-Z][A-Z_]+)\b[^]*?(?:\n[ \t]*\k<tag>\b|$)`;
const SLASHES = toLineEnd('//');
const STARS = spanning(String.raw`/\*`, String.raw`\*/`);
const HASH = toLineEnd(String.raw`(?<!\S)#`);
const MARKUP_COMMENT = spanning('<!--', '-->');

const OPEN_ENDED = /(?:[\\=]|=>|&&|\|\||\s[-+*/|&?.])$/;
const CLAUSE = /^(?:(?:else|catch|finally)\b(?!\s*[:,=])|\.[a-z_$]|\?|: |&&|\|\||where\b(?!\s*[:,=]))/i;
const DECORATOR = /^@[\w.]+(?:\(.*\))?$/s;

/** A brace on a line of its own opens the body of the line above. */
function opensBody(line: string, previous: string): boolean {
  return line.startsWith('{') && !/[,;}]$/.test(previous);
}

function continuesStatement(line: string, previous: string, head: string): boolean {
  if (OPEN_ENDED.test(previous) || opensBody(line, previous)) return true;
  if (/^while\b/.test(line)) return /^do\b/.test(head) && previous.endsWith('}');
  return CLAUSE.test(line) && !previous.endsWith(',') && (!previous.endsWith(';') || line.startsWith('else'));
}

/** YAML lets a key's list stand at the key's own depth. */
function continuesList(line: string, _previous: string, head: string): boolean {
  return /^-(?:\s|$)/.test(line) && !head.startsWith('-') && /:(?: +[&!]\S+)?$/.test(head);
}

const c: Syntax = {
  kind: 'code',
  comments: [SLASHES, STARS],
  strings: [TRIPLE[0], DOUBLE, CHARACTER, BACKTICK],
  separators: ',;',
  continues: continuesStatement,
  prefix: /^(?:@[\w.]+(?:\(.*\))?|#\[.*\]|\[[A-Z].*\]|template\s*<.*>)$/s,
  barrier:
    /^(?:#\s*(?:if|el|endif|pragma|region|endregion)|package [\w.]+;?$|(?:public|private|protected):$)/,
};

const script: Syntax = {
  kind: 'code',
  comments: [HASH],
  strings: [HEREDOC, DOUBLE, SINGLE],
  separators: ',',
  continues: (line, previous) =>
    OPEN_ENDED.test(previous) ||
    opensBody(line, previous) ||
    /^(?:else|elif|elsif|elseif|when|rescue|ensure|then|do|end|fi|done|esac|until)\b(?!\s*[:=])/.test(line),
};

const css: Syntax = {
  kind: 'code',
  comments: [STARS, toLineEnd(String.raw`(?<![^\s;{}])//`)],
  strings: [DOUBLE, SINGLE, String.raw`(?<=url\()[^()"'\n]+`],
  separators: ',;',
  // A selector may be one of several, each on its own line. A name with a value is no selector.
  continues: (line, previous) =>
    opensBody(line, previous) || (previous.endsWith(',') && !/:\s/.test(previous)),
  semicolonsSeparate: true,
  barrier: /^@charset\b/,
};

export const SYNTAXES = {
  c,
  css,
  script,
  javascript: {
    ...c,
    strings: [DOUBLE, PROSE_QUOTES[1], BACKTICK, REGEX],
    prefix: DECORATOR,
    barrier: undefined,
    continues: (line, previous, head) =>
      line.startsWith('</') || line === '/>' || line === '>' || continuesStatement(line, previous, head),
  },
  php: {
    ...c,
    comments: [SLASHES, STARS, toLineEnd(String.raw`#(?!\[)`)],
    strings: [HEREDOC, DOUBLE, SINGLE],
    barrier: /^<\?php/,
  },
  json: {
    kind: 'data',
    comments: [SLASHES, STARS],
    strings: [DOUBLE, SINGLE],
    separators: ',',
    continues: (line, previous) => previous.endsWith(':') || /^[:,]/.test(line),
  },
  python: {
    kind: 'code',
    comments: [toLineEnd('#')],
    strings: [...TRIPLE, DOUBLE, SINGLE],
    separators: ',',
    continues: (line, previous) => previous.endsWith('\\') || /^(?:else|elif|except|finally)\b/.test(line),
    prefix: DECORATOR,
    barrier: /^from __future__ /,
  },
  sql: {
    ...script,
    comments: [toLineEnd('--'), STARS],
    strings: ['"[^"\\n]*"', "'[^'\\n]*'"],
    continues: undefined,
  },
  lua: {
    ...script,
    comments: [spanning(String.raw`--\[\[`, String.raw`\]\]`), toLineEnd('--')],
    strings: [DOUBLE, SINGLE],
  },
  lisp: { kind: 'code', comments: [toLineEnd(';')], strings: [DOUBLE], separators: '' },
  tex: {
    kind: 'prose',
    comments: [toLineEnd(String.raw`(?<!\\)%`)],
    strings: [],
    separators: ',',
    continues: (line) => line.startsWith('\\end{'),
  },
  yaml: {
    kind: 'prose',
    comments: [HASH],
    strings: PROSE_QUOTES,
    separators: ',',
    commaIsText: /^(?:-|[\w.-]+:)\s/,
    continues: continuesList,
    barrier: /^(?:---|\.\.\.|%YAML.*)$/,
    parent: /^[^-].*:$/,
  },
  toml: {
    kind: 'code',
    comments: [toLineEnd('#')],
    strings: [...TRIPLE, DOUBLE, "'[^'\\n]*'"],
    separators: ',',
    sections: true,
  },
  ini: {
    kind: 'prose',
    comments: [toLineEnd(lineStart('[#;]'))],
    // A value in quotes may span lines, as a key does in a .env file.
    strings: [
      String.raw`(?<==)"[^"\\]*(?:\\[^][^"\\]*)*"(?=[ \t]*[\r\n#])`,
      String.raw`(?<==)'[^']*'(?=[ \t]*[\r\n#])`,
    ],
    separators: '',
    continues: (_line, previous) => previous.endsWith('\\'),
    sections: true,
  },
  // An exception undoes the pattern before it, and would do nothing above it.
  ignore: {
    kind: 'prose',
    comments: [toLineEnd(lineStart('#'))],
    strings: [],
    separators: '',
    continues: (line) => line.startsWith('!'),
  },
  markdown: {
    kind: 'prose',
    comments: [MARKUP_COMMENT],
    strings: [spanning(lineStart('```'), '```'), '`[^`\\n]+`'],
    separators: '',
    barrier: /^(?:#{1,6}\s|[-=*]{3,}$)/,
    listItem: /^(?:[-+*]|\d+[.)])\s/,
  },
  markup: {
    kind: 'prose',
    comments: [MARKUP_COMMENT],
    strings: ['(?<==)"[^"<]*"'],
    separators: '',
    continues: (line) => /^(?:<\/|\/?>)/.test(line),
    barrier: /^<[?!]/,
    parent: /^<\w.*>$/,
  },
  /** For a text of no known language: the marks that most share, where they can hardly be anything else. */
  plain: {
    kind: 'prose',
    comments: [
      toLineEnd(String.raw`${lineStart('#')}(?![\w-]+(?:,| ?\{)\r?\n)`),
      toLineEnd(String.raw`(?:(?<!\S)#(?!\S)|#(?<=, +#)(?![\da-fA-F]{3,8}\b))`),
      toLineEnd(String.raw`(?<![^\s,;])//`),
      String.raw`(?<!\S)/\*[ *][^]*?(?:\*/|$)`,
    ],
    strings: [TRIPLE[0], ...PROSE_QUOTES],
    separators: ',;',
    continues: (line, previous, head) => opensBody(line, previous) || continuesList(line, previous, head),
    sections: true,
  },
} satisfies Record<string, Syntax>;
