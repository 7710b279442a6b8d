/** What is known about a text besides its characters. */
export interface Context {
  /** Its file's name or path. */
  readonly name?: string;
  /** Its language, by VS Code's identifier. */
  readonly language?: string;
  /** The line of the document at which it starts, from 1, for places in messages. */
  readonly firstLine?: number;
  /** It is a selection inside one line, so `auto` sorts its items. */
  readonly inline?: boolean;
  /** The names in a table's header that lies above the text. The text then has no header of its own. */
  readonly columns?: readonly string[];
}

/** A file's name in lower case, without its folder and without `.gz`. */
export function plainName({ name = '' }: Context): string {
  return name
    .slice(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1)
    .toLowerCase()
    .replace(/\.gz$/, '');
}

/** What follows the last dot of the name, or the whole of a name such as `Makefile`. */
export function extensionOf(context: Context): string {
  const name = plainName(context);
  return name.slice(name.lastIndexOf('.') + 1);
}
