// The syntaxes of data and settings.

import {
  DOUBLE,
  HASH,
  MARKUP_COMMENT,
  PROSE_QUOTES,
  SINGLE,
  SLASHES,
  STARS,
  TRIPLE,
  escapedText,
  lineStart,
  spanning,
  toLineEnd,
} from './literals';
import { ASSIGNMENT, PROGRAMS, VARIABLE, afterBackslash, opensBody } from './programs';
import type { Syntax } from './syntax';

/** How much of a YAML key's line is searched for its colon, once for each item of its list. */
const MAX_TAG = 200;

/** YAML lets a key's list stand at the key's own depth. */
function continuesList(line: string, _previous: string, head: string): boolean {
  return /^-(?:\s|$)/.test(line) && !head.startsWith('-') && /:(?: +[&!]\S+)?$/.test(head.slice(-MAX_TAG));
}

const json: Syntax = {
  kind: 'data',
  comments: [SLASHES, STARS],
  strings: [DOUBLE, SINGLE],
  separators: ',',
  continues: (line, previous) => previous.endsWith(':') || /^[:,]/.test(line),
};

const properties: Syntax = {
  kind: 'prose',
  comments: [toLineEnd(lineStart('[#;]'))],
  commentMarks: ['#'],
  // A value in quotes may span lines, as a private key does in a .env file.
  strings: [
    String.raw`(?<==)"${escapedText('"')}"(?=[ \t]*[\r\n#])`,
    String.raw`(?<==)'[^']*'(?=[ \t]*[\r\n#])`,
  ],
  separators: '',
  continues: afterBackslash,
  sections: true,
  declaration: ASSIGNMENT,
  reference: VARIABLE,
};

/** One entry a line, in groups. */
const list: Syntax = {
  kind: 'prose',
  comments: [HASH],
  commentMarks: ['#'],
  strings: [],
  separators: '',
  hasGroups: true,
};

const globs: Syntax = { ...list, comments: [toLineEnd(lineStart('#'))], strings: [String.raw`[()[\]{}]`] };

/** For a text of no known language: the marks that most share, where they can hardly be anything else. */
const plain: Syntax = {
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
  headings: true,
};

export const FORMATS = {
  json,
  jsonc: { ...json, commentMarks: ['//'] },
  yaml: {
    kind: 'prose',
    comments: [HASH],
    commentMarks: ['#'],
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
    commentMarks: ['#'],
    strings: [...TRIPLE, DOUBLE, "'[^'\\n]*'"],
    separators: ',',
    sections: true,
  },
  properties,
  // A copy, so that `apparentSyntax` can tell it apart.
  dotenv: { ...properties },
  ini: { ...properties, commentMarks: [';'] },
  // An exception moves with the pattern that it undoes.
  ignore: { ...globs, continues: (line) => line.startsWith('!'), overrides: /^!/ },
  owners: { ...globs, barrier: /^\^?"/, overrides: /^/ },
  hosts: { ...list, barrier: /^\[/ },
  requirements: {
    ...list,
    continues: afterBackslash,
    barrier: /^-(?!-hash)/,
    declaration: /^([\w.-]+)(?![\w.+:/-])/,
  },
  gettext: {
    kind: 'data',
    comments: [toLineEnd(lineStart('#'))],
    commentMarks: ['#'],
    // A text goes on in the quotes of the next lines.
    strings: [String.raw`"[^]*?(?=\r?\n(?!")|$)`],
    separators: '',
    prefix: /^msgctxt /,
    continues: (line) => /^msg(?:str|id_plural)/.test(line),
    preamble: /^msgid ""$/,
    declaration: /^msgid (?:""\n)?"(.*)"/,
  },
  graphql: {
    kind: 'code',
    comments: [toLineEnd('#')],
    commentMarks: ['#'],
    strings: [TRIPLE[0], DOUBLE],
    separators: ',',
    // A description stands above what it describes.
    prefix: /^"+$/,
    continues: (line, previous) =>
      /^[@{|&=]/.test(line) && !(line.startsWith('|') && previous.startsWith('|')),
    declaration:
      /^(?:extend +)?(?:(?:type|input|enum|union|interface|scalar|directive|query|mutation|fragment) +@?)?(\w+)/,
  },
  bibtex: {
    ...PROGRAMS.tex,
    isProgram: false,
    barrier: /^@(?:string|preamble)/i,
    declaration: /^@\w+\{([^,\s]+)/,
  },
  markdown: {
    kind: 'prose',
    comments: [MARKUP_COMMENT],
    commentMarks: ['<!--', '-->'],
    strings: [spanning(lineStart('```'), '```'), '`[^`\\n]+`'],
    separators: '',
    barrier: /^(?:#{1,6}\s|[-=*]{3,}$|\|[-:| ]+$)/,
    apart: /^\|/,
    listItem: /^(?:[-+*]|\d+[.)])\s/,
    headings: true,
  },
  plain,
  changelog: { ...plain, sections: false, release: /^(?![-+*] (?!.{0,40}release \d))(.{0,40}?)\d+[-./]\d/ },
} satisfies Record<string, Syntax>;
