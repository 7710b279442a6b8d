/** A kind of list in brackets that a language has, besides those that commas show. */
export interface ListForm {
  /** Tried on the code before the bracket, with the bracket. */
  readonly opener: RegExp;
  /** What parts the members that share a line. Default: a comma. */
  readonly separator?: RegExp;
  /** Only members that match move, and none past one that does not. */
  readonly member?: RegExp;
}

/** How a family of languages writes comments and strings, which lines belong together, and what may move. */
export interface Syntax {
  /** Patterns, as source. One that spans lines runs to the text's end if it is never closed. */
  readonly comments: readonly string[];
  readonly strings: readonly string[];
  /** What to write around a comment of one line. Absent if the language has no comments. */
  readonly commentMarks?: readonly [open: string, close?: string];
  /** `prose` may hold a stray bracket or apostrophe; `data` is `code` whose indentation means nothing. */
  readonly kind: 'prose' | 'code' | 'data';
  /** The order of its statements matters, so they move only when a person selects them. */
  readonly isProgram?: boolean;
  /** Words that open a body, in the first group, and those that close one. Global. */
  readonly bodyWords?: RegExp;
  /** It has tags with attributes, and may hold scripts and style sheets. */
  readonly tags?: boolean;
  /** A backtick opens a string in which `${…}` is code again. */
  readonly templates?: boolean;

  // Which lines make a block. Patterns are tried on a line's code, in which strings are masked.
  /** Whether a line goes on with the block before it, though it is indented no further. */
  readonly continues?: (line: string, previous: string, head: string) => boolean;
  /** A line that belongs to the one after it, as a decorator does. */
  readonly prefix?: RegExp;
  /** Where some lines match, only those move. */
  readonly listItem?: RegExp;
  /** A line that, when it is the only block, stands for the lines under it. */
  readonly parent?: RegExp;
  /** `[name]` starts a section. */
  readonly sections?: boolean;
  /** A heading starts a section: an underlined line, a release's version, or a line that starts with `#`. */
  readonly headings?: boolean;
  /** After a blank line, this is a heading too. Those with the same first group are of one level. */
  readonly release?: RegExp;

  // What belongs to a place in a list.
  /** What ends the members of a list. */
  readonly separators: string;
  /** Semicolons stand between members, as commas do, so that the last needs none. */
  readonly semicolonsSeparate?: boolean;
  /** A line whose last comma is part of its value, unless it stands in brackets. */
  readonly commaIsText?: RegExp;
  /** What opens a list that is continued with backslashes, such as `SRC = `. */
  readonly listLead?: RegExp;

  // What stays in place, with nothing moving past it.
  readonly barrier?: RegExp;
  /** A first block that means something only where it is. Tried on the unmasked text. */
  readonly preamble?: RegExp;
  /** Blank lines part groups of lines, and a comment on top of a group is its heading. */
  readonly hasGroups?: boolean;
  /** Imports whose order is free. They are sorted among themselves, and not with the rest. */
  readonly imports?: RegExp;
  /** Other lines that are sorted only among themselves. */
  readonly apart?: RegExp;
  /** A named argument. Positional ones beside it stay. */
  readonly namedArgument?: RegExp;
  /** `&name` has to stay above `*name`. */
  readonly anchors?: boolean;

  // Keys, and what keeps its order. Patterns are tried on the unmasked text, and capture a name.
  readonly declaration?: RegExp;
  /** A declaration that may stand after its uses, as a method may. */
  readonly hoisted?: RegExp;
  /** A use of a declared name. Global. */
  readonly reference?: RegExp;
  /** A line with a glob that overrules earlier ones for the paths that it matches. */
  readonly overrides?: RegExp;
  /** Its declarations are those of CSS, where one property may set another. */
  readonly hasProperties?: boolean;
  /** Between commas, `a = b` is a table's field, and defines nothing. */
  readonly hasFields?: boolean;
  /** An import's path may start with the name that an earlier one brought in. */
  readonly relativeImports?: boolean;

  // The lists at the cursor.
  readonly lists?: readonly ListForm[];
  /** Opens values that go by position. Tried like a list's `opener`. */
  readonly tuple?: RegExp;
}
