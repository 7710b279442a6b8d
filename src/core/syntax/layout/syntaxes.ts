import {
  BACKTICK,
  CHARACTER,
  DOUBLE,
  HASH,
  HEREDOC,
  MARKUP_COMMENT,
  PROSE_QUOTES,
  REGEX,
  SINGLE,
  SLASHES,
  STARS,
  TRIPLE,
  escapedText,
  lineStart,
  spanning,
  toLineEnd,
} from './literals';
import type { Syntax } from './syntax';

const OPEN_ENDED = /(?:[\\=<]|=>|&&|\|\||\s[-+*/|&?.:]|^(?:new|var|let|const))$/;
const CLAUSE = /^(?:(?:else|catch|finally)\b(?!\s*[:,=])|\.[a-z_$]|[?>]|: |&&|\|\||where\b(?!\s*[:,=]))/i;
/** How much of a YAML key's line is searched for its colon, once for each item of its list. */
const MAX_TAG = 200;
const CASE = /^(?:case\b.*|default):$/;
const DECORATOR = /^(?:@[\w.]+ +)*@[\w.]+(?:\(.*\))?$/s;

/** A brace on a line of its own opens the body of the line above. */
function opensBody(line: string, previous: string): boolean {
  return line.startsWith('{') && !/[,;}]$/.test(previous);
}

function continuesStatement(line: string, previous: string, head: string): boolean {
  if (OPEN_ENDED.test(previous) || opensBody(line, previous)) return true;
  // A case with no statements falls through to the next.
  if (CASE.test(previous) && /^(?:case|default)\b/.test(line)) return true;
  if (/^while\b/.test(line)) return /^do\b/.test(head) && previous.endsWith('}');
  return CLAUSE.test(line) && !previous.endsWith(',') && (!previous.endsWith(';') || line.startsWith('else'));
}

/** YAML lets a key's list stand at the key's own depth. */
function continuesList(line: string, _previous: string, head: string): boolean {
  return /^-(?:\s|$)/.test(line) && !head.startsWith('-') && /:(?: +[&!]\S+)?$/.test(head.slice(-MAX_TAG));
}

const c: Syntax = {
  kind: 'code',
  comments: [SLASHES, STARS],
  strings: [TRIPLE[0], DOUBLE, CHARACTER, BACKTICK],
  separators: ',;',
  continues: continuesStatement,
  apart: /^(?:#\s*include|import|using|use) /,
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
  apart: /^@(?:import|use|forward)\b/,
};

export const SYNTAXES = {
  c,
  css,
  script,
  javascript: {
    ...c,
    strings: [DOUBLE, PROSE_QUOTES[1], REGEX],
    templates: true,
    preamble: /^['"]use (?:strict|client|server)['"];?$/,
    apart: /^import[ {]/,
    prefix: DECORATOR,
    barrier: undefined,
    continues: (line, previous, head) =>
      /^(?:<\/|\/?>)/.test(line) ||
      (/^[|&] /.test(line) && !/^[|&] /.test(head)) ||
      (previous.endsWith(',') && /^(?:export )?(?:declare )?(?:var|let|const)\b/.test(head)) ||
      continuesStatement(line, previous, head),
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
    preamble: /^r?(?:"""|''')[^]*["']$/,
    apart: /^(?:import|from) /,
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
    anchors: true,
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
      String.raw`(?<==)"${escapedText('"')}"(?=[ \t]*[\r\n#])`,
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
    barrier: /^(?:#{1,6}\s|[-=*]{3,}$|\|[-:| ]+$)/,
    apart: /^\|/,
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
