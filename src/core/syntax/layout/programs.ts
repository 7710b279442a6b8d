// The syntaxes of programming languages. Those that have a grammar come here only when it cannot serve.

import {
  BACKTICK,
  CHARACTER,
  DOUBLE,
  HASH,
  HEREDOC,
  INTERPOLATED,
  MARKUP_COMMENT,
  PROSE_QUOTES,
  REGEX,
  SIGIL,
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
const CLAUSE =
  /^(?:(?:else|catch|finally)\b(?!\s*(?:[:,=]|->))|\.[a-z_$]|[?>]|: |&&|\|\||where\b(?!\s*[:,=]))/i;
const SCRIPT_CLAUSE =
  /^(?:\|>|(?:else|elif|elsif|elseif|when|rescue|catch|after|ensure|then|do|end|fi|done|esac|until)\b(?!\s*[:=]))/;
const SQL_CLAUSE =
  /^(?:\(|(?:select|from|where|values|set|(?:inner |outer |left |right |full |cross )*join|on|and|or|(?:group|order) by|having|limit|offset|union|returning|as|begin|end|when|else|add|references)\b(?!,))/i;
const CASE = /^(?:case\b.*|default):$/;
const DECORATOR = /^(?:@[\w.:]+ +)*@[\w.:]+(?:\(.*\))?$/s;
const CONDITIONAL = String.raw`#\s*(?:if|el|endif|pragma|region|endregion)`;

const MODIFIERS = String.raw`(?:@?\w+(?:\([^()]{0,99}\))? +){0,8}`;
const HOISTED =
  'fun|func|fn|def|function|class|struct|enum|object|interface|trait|protocol|extension|type|typealias|message|rpc';
/** `private val name`, `fun <T> name`. */
const AFTER_KEYWORD = new RegExp(
  String.raw`^${MODIFIERS}(?:va[lr]|let|const|case|${HOISTED}) +(?:<.{1,99}?> +)?([\w$.]+)(?! +\w+ *[=;(])`,
);
/** `final Map<K, V> name`, `required this.name`. */
const AFTER_TYPE = /^(?:(?:[\w.]+(?:<.{1,99}>)?[?*[\]]* +){1,8}(?:this\.)?|this\.)([\w$]+) *(?:[=;(]|$)/;
const BLANKS = /\s+/g;
const WORD = /(?<![\w.])([A-Za-z_]\w*)/g;
/** An attribute of a set in Nix. */
const BINDING = /^(?:[\w.'"${}-]+ *=(?!=)|inherit\b)/;
export const VARIABLE = /\$[({]?([A-Za-z_]\w*)/g;
export const ASSIGNMENT = /^(?:export +)?([\w.-]+) *=/;

/** A brace on a line of its own opens the body of the line above. */
export function opensBody(line: string, previous: string): boolean {
  return line.startsWith('{') && !/[,;}]$/.test(previous);
}

export function afterBackslash(_line: string, previous: string): boolean {
  return previous.endsWith('\\');
}

function continuesStatement(line: string, previous: string, head: string): boolean {
  if (OPEN_ENDED.test(previous) || opensBody(line, previous)) return true;
  // A case with no statements falls through to the next.
  if (CASE.test(previous) && /^(?:case|default)\b/.test(line)) return true;
  if (/^while\b/.test(line)) return /^do\b/.test(head) && previous.endsWith('}');
  return CLAUSE.test(line) && !previous.endsWith(',') && (!previous.endsWith(';') || line.startsWith('else'));
}

const program = { kind: 'code', isProgram: true, separators: ',' } as const;

const c: Syntax = {
  ...program,
  comments: [SLASHES, STARS],
  commentMarks: ['//'],
  strings: [TRIPLE[0], DOUBLE, CHARACTER, BACKTICK],
  separators: ',;',
  continues: continuesStatement,
  imports: /^(?:#\s*(?:include|import)|(?:@\w+ )?import|using|use) /,
  prefix: /^(?:@[\w.:]+(?:\(.*\))?|#\[.*\]|\[[A-Z].*\]|template\s*<.*>)$/s,
  barrier: new RegExp(`^(?:${CONDITIONAL}|package [\\w.]+;?$|(?:public|private|protected):$)`),
  declaration: new RegExp(`${AFTER_KEYWORD.source}|${AFTER_TYPE.source}`),
  hoisted: new RegExp(String.raw`^(?!.*?\b(?:va[lr]|let) )[^=]*?(?:\b(?:${HOISTED}) | \w+\()`),
  reference: WORD,
};

/** Like C, but a type follows the name. */
const swift: Syntax = { ...c, declaration: AFTER_KEYWORD };

const script: Syntax = {
  ...program,
  comments: [HASH],
  commentMarks: ['#'],
  strings: [HEREDOC, DOUBLE, SINGLE],
  continues: (line, previous) =>
    OPEN_ENDED.test(previous) || opensBody(line, previous) || SCRIPT_CLAUSE.test(line),
  declaration: /^(?:(?:export|local|readonly|my|our) +)?[$@]?(\w+) *=(?![=>~])/,
  reference: VARIABLE,
  // Perl's words and a shell's array, and PowerShell's table.
  lists: [
    { opener: /(?:\bqw|\w\+?=)\($/, separator: BLANKS },
    { opener: /@\{$/, separator: /;/g },
  ],
  // The parameters of a type in Julia.
  tuple: /\w\{$/,
};

/** For a language of which little is known but its comments. */
const commentedBy = (mark: string, pattern = mark): Syntax => ({
  ...script,
  comments: [toLineEnd(pattern)],
  commentMarks: [mark],
  strings: [DOUBLE, CHARACTER],
  reference: WORD,
  lists: undefined,
  tuple: /[({]$/,
});

const kotlin: Syntax = { ...swift, imports: /^import /, namedArgument: /^\w+ *=(?![=>])/ };

export const PROGRAMS = {
  c,
  script,
  swift,
  kotlin,
  scala: { ...kotlin, relativeImports: true, lists: [{ opener: /^import .*\{$/ }] },
  // Arguments are passed in a tuple, whose members have no names.
  zig: { ...swift, lists: [{ opener: /\.\{$/, member: /^\.\w+ *=/ }] },
  proto: {
    ...c,
    // The value 0 of an enum is its default, and has to be its first.
    barrier: /^(?:syntax|edition|package|\w+ *= *0)\b/,
    apart: /^(?:option|reserved|extensions)\b/,
    declaration: /^(?:(?:message|enum|service|oneof|rpc) +(\w+)|[^=]*?(\w+) *=)/,
    reference: undefined,
    lists: [{ opener: /^(?:message|enum|service|oneof) \w+ *\{$/, separator: /;/g }],
  },
  elixir: {
    ...script,
    comments: [toLineEnd(String.raw`(?<!\?)#`)],
    strings: [...TRIPLE, String.raw`(?<!\w)\?\\?\S`, SIGIL, DOUBLE, SINGLE],
    bodyWords: /(?<![.:])\b(?:(fn|do)|end)\b(?!:)/g,
    prefix: /^@(?:doc|typedoc|spec|impl|tag|deprecated)\b/,
    preamble: /^@moduledoc\b/,
    imports: /^alias /,
    relativeImports: true,
    namedArgument: /^(?:\w+[?!]?|".*"): /,
    declaration: /^(?:(?:def\w*|@type\w*|@callback) +([\w.]+[?!]?)|@(\w+) |(\w+) = )/,
    reference: /@(\w+)/g,
    lists: [{ opener: /(?:%[\w.]*|\.)\{$/ }, { opener: /~w[([]$/, separator: BLANKS }],
    tuple: /\{$/,
  },
  nix: {
    ...program,
    comments: [toLineEnd('#'), STARS],
    commentMarks: ['#'],
    strings: [spanning("(?<!\\w)''", String.raw`(?<!')''(?!['$\\])`), INTERPOLATED],
    separators: ',;',
    continues: (line, previous, head) =>
      BINDING.test(head) && !(previous.endsWith(';') && BINDING.test(line)),
    declaration: /^([\w.'-]+) *=/,
    lists: [
      { opener: /\[$/, separator: BLANKS },
      { opener: /\{$/, separator: /;/g, member: BINDING },
    ],
  },
  cmake: {
    ...program,
    comments: [spanning(String.raw`#\[\[`, String.raw`\]\]`), toLineEnd('#')],
    commentMarks: ['#'],
    strings: [`"${escapedText('"')}"`],
    separators: '',
    continues: (line) => /^(?:else|end)\w* *\(/i.test(line),
    barrier:
      /^(?:PUBLIC|PRIVATE|INTERFACE|STATIC|SHARED|SOURCES|FILES|TARGETS|DESTINATION|COMPONENTS|DEPENDS|COMMAND|PROPERTIES)\b/,
    declaration: /^(?:set|option) *\((\w+)/i,
    reference: VARIABLE,
    // Of all arguments, only the names of files are known to be in no order.
    lists: [
      {
        opener: /^(?:set|list|add_library|add_executable|target_sources|install) *\($/i,
        separator: BLANKS,
        member: /^"?[\w$][^\s=]*\.(?:[ch](?:pp|xx|c|h)?|mm?|cu|f90|inl|ui|qrc|proto)"?$/,
      },
    ],
    tuple: /[([{]$/,
  },
  groovy: { ...c, strings: [...TRIPLE, DOUBLE, SINGLE], imports: /^import / },
  dart: {
    ...c,
    strings: [...TRIPLE, DOUBLE, SINGLE],
    imports: /^(?:import|export) /,
    namedArgument: /^\w+:/,
  },
  css: {
    ...program,
    comments: [STARS, toLineEnd(String.raw`(?<![^\s;{}])//`)],
    commentMarks: ['/*', '*/'],
    strings: [DOUBLE, SINGLE, String.raw`(?<=url\()[^()"'\n]+`],
    separators: ',;',
    // A selector may be one of several, each on its own line. A name with a value is no selector.
    continues: (line, previous) =>
      opensBody(line, previous) || (previous.endsWith(',') && !/:\s/.test(previous)),
    semicolonsSeparate: true,
    hasProperties: true,
    // A rule, or a map of Sass.
    lists: [{ opener: /\{$|^\$[\w-]+: *\($/ }],
    barrier: /^@charset\b/,
    apart: /^@(?:import|use|forward)\b/,
  },
  javascript: {
    ...swift,
    strings: [DOUBLE, PROSE_QUOTES[1], REGEX],
    templates: true,
    preamble: /^['"]use (?:strict|client|server)['"];?$/,
    imports: /^import[ {]/,
    prefix: DECORATOR,
    barrier: /^import "/,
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
  python: {
    ...program,
    comments: [toLineEnd('#')],
    commentMarks: ['#'],
    strings: [...TRIPLE, DOUBLE, SINGLE],
    continues: (line, previous) => previous.endsWith('\\') || /^(?:else|elif|except|finally)\b/.test(line),
    prefix: DECORATOR,
    barrier: /^from __future__ /,
    preamble: /^r?(?:"""|''')[^]*["']$/,
    imports: /^(?:import|from) /,
    namedArgument: /^\w+ *=(?!=)/,
  },
  sql: {
    ...program,
    comments: [toLineEnd('--'), STARS],
    commentMarks: ['--'],
    strings: ['"[^"\\n]*"', "'[^'\\n]*'", spanning(String.raw`\$\$`)],
    separators: ',;',
    continues: (line, previous) => !/[,;]$/.test(previous) && SQL_CLAUSE.test(line),
    barrier: /^(?:constraint|primary key|foreign key|(?:unique|check) *\()/i,
  },
  lua: {
    ...script,
    comments: [spanning(String.raw`--\[(?<level>=*)\[`, String.raw`\]\k<level>\]`), toLineEnd('--')],
    commentMarks: ['--'],
    strings: [DOUBLE, SINGLE, spanning(String.raw`\[(?<depth>=*)\[`, String.raw`\]\k<depth>\]`)],
    imports: /^local \w+ *= *require\b/,
    namedArgument: /^(?:\w+|\[.*\]) *=(?!=)/,
    declaration: /^(?:local +)?(?:function +([\w.:]+)|(?:([\w.]+)|\[["'](.*?)["']\]) *=(?!=))/,
    reference: /(?<![\w.])([A-Za-z_][\w.]*)/g,
    bodyWords: /\b(?:(function|if|do|repeat)|end|until)\b/g,
    hasFields: true,
    lists: [{ opener: /\{$/ }],
    tuple: /[([]$/,
  },
  haskell: {
    ...commentedBy('--'),
    comments: [toLineEnd('--'), spanning(String.raw`\{-`, String.raw`-\}`)],
    imports: /^import /,
    reference: undefined,
    lists: [{ opener: /^(?:import|module) .*\($/ }],
    tuple: /(?<!exposing )\($/,
  },
  dockerfile: {
    ...script,
    // A comment may stand among continued lines, but not after an instruction.
    comments: [toLineEnd(lineStart('#'))],
    barrier: /^FROM /i,
    listLead: /^(?:ENV|ARG|LABEL|EXPOSE) +/,
    declaration: /^(?:(?:ENV|ARG) +)?([\w.-]+)(?:=|$)/,
  },
  make: {
    ...program,
    comments: [toLineEnd(String.raw`(?<!\\)#`)],
    commentMarks: ['#'],
    kind: 'prose',
    strings: [spanning(String.raw`(?<=(?:^|\n)define )`, '\nendef')],
    separators: '',
    continues: afterBackslash,
    barrier: /^(?:ifn?(?:eq|def)|if|else|endif|-?include)\b/,
    listLead: /^(?:(?:export |override )?[\w.$(){}-]+\s*[:?+]*=|\.PHONY\s*:)\s*/,
    declaration: /^(?:export +|override +|define +)?([\w.-]+)\s*(?:[:?+!]*=|\n)/,
    reference: VARIABLE,
  },
  lisp: {
    ...program,
    comments: [toLineEnd(';')],
    commentMarks: [';;'],
    strings: [DOUBLE],
    separators: '',
    tuple: /[([]$/,
  },
  tex: {
    ...program,
    kind: 'prose',
    comments: [toLineEnd(String.raw`(?<!\\)%`)],
    commentMarks: ['%'],
    strings: [],
    continues: (line) => line.startsWith('\\end{'),
  },
  markup: {
    ...program,
    kind: 'prose',
    comments: [MARKUP_COMMENT],
    commentMarks: ['<!--', '-->'],
    strings: ['(?<==)"[^"<]*"'],
    separators: '',
    continues: (line) => /^(?:<\/|\/?>)/.test(line),
    barrier: /^<[?!]/,
    parent: /^<\w.*>$/,
    tags: true,
  },
  ada: commentedBy('--'),
  assembly: commentedBy(';'),
  basic: commentedBy("'"),
  batch: commentedBy('REM', lineStart('(?:[Rr][Ee][Mm]\\b|::)')),
  erlang: commentedBy('%'),
  fortran: commentedBy('!'),
  ocaml: {
    ...commentedBy('(*'),
    comments: [spanning(String.raw`\(\*`, String.raw`\*\)`)],
    commentMarks: ['(*', '*)'],
  },
  vim: commentedBy('"', lineStart('"')),
} satisfies Record<string, Syntax>;
