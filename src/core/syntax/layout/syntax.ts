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
  /** Lines, such as imports, that are sorted among themselves and not with the others. */
  readonly apart?: RegExp;
  /** As it is written: a first block that means something only where it is. */
  readonly preamble?: RegExp;
  /** A backtick opens a string in which `${…}` is code again. */
  readonly templates?: boolean;
  /** `&name` has to stay above `*name`. */
  readonly anchors?: boolean;
  /** `[name]` starts a section. */
  readonly sections?: boolean;
  /** Where some lines match, only those move. */
  readonly listItem?: RegExp;
  /** A line that, when it is the only block, stands for the lines under it. */
  readonly parent?: RegExp;
}
