// What a language tells the walker: which nodes are lists, what their members are, and what those are called.
import type { Piece, Span } from '../../span';
import type { Node } from './node';

/** What a member is, which decides the scopes in which it may move. */
export type Role =
  /** A named member of an object, a map or a table. */
  | 'entry'
  /** A member of any other list that people keep sorted: an array, a union, a tag's attributes. */
  | 'item'
  | 'import'
  | 'function'
  /** A member of a class, or a case of a switch. */
  | 'field'
  | 'statement'
  /** A positional argument or a parameter. */
  | 'argument'
  /** Its place is part of its meaning, as in an enum that counts. */
  | 'placed'
  /** It stays, and nothing moves past it. */
  | 'fixed';

export interface Traits extends Pick<Piece, 'key' | 'rank' | 'defines' | 'uses'> {
  readonly role: Role;
  /** Neighbours of different groups do not mix. Imports are a group without saying so. */
  readonly group?: string;
  /** Like `uses`, where a definition that comes later may move freely. */
  readonly needs?: Iterable<string>;
  /** It may act when it is loaded. Where Riffle chooses what moves, it keeps its order with others of this kind. */
  readonly effect?: string;
  /** What changes if it moves. */
  readonly warning?: string;
  /** The part of it that stays in its place. */
  readonly lead?: Span;
}

export interface Member extends Span, Traits {
  readonly node: Node;
}

export interface List {
  readonly members: readonly Member[];
  /** The cursor looks further out if there is nothing to sort here. */
  readonly isMinor?: boolean;
  /** The cursor means only the run that it is in. */
  readonly byRun?: boolean;
  /** For the picker, where the member that holds the list does not name it. */
  readonly label?: string;
}

/** What a rule may want to know besides its node. */
export interface Request {
  /** The file's name, in lower case. */
  readonly name: string;
  readonly isSelection: boolean;
  /** Absent in a selection, and where the whole document is meant. */
  readonly cursor?: number;
}

export type ListRule = (node: Node, request: Request) => List | undefined;

export interface Language {
  /** A whole file of `data` is a list, and one of `prose` holds lists. In `source`, order is meaning. */
  readonly kind: 'source' | 'data' | 'prose';
  /** By node type. Any other node with commas holds arguments. */
  readonly lists: Readonly<Record<string, ListRule>>;
  /** How a spread or a rest begins. */
  readonly spread?: RegExp;
  /** The language of the code that a node holds as mere text, such as a page's script. */
  readonly embedded?: (node: Node) => string | undefined;
  /** Replaces what the grammar does not know by as many characters that it does. */
  readonly prepare?: (text: string) => string;
}
