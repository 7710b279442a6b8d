import type { Span } from '../../span';
import type { Language, List, Member, Request } from './language';
import { ERROR, type Node, type Tree } from './node';
import { besideCommas, conditionsOf, JUMP, listOf, parameter, positional } from './rules';

/** A parsed text, as the walker asks about it. */
export class Source {
  readonly text: string;
  readonly root: Node;

  constructor(
    private readonly tree: Tree,
    readonly language: Language,
    private readonly request: Request,
  ) {
    this.root = tree.root;
    this.text = tree.root.source;
  }

  /** The comment that began before an offset and has not ended there. */
  commentAround(offset: number): Span | undefined {
    const comment = this.tree.commentAt(offset);
    return comment && comment.start < offset ? comment : undefined;
  }

  commentFrom(start: number): Span | undefined {
    // To ask the tree costs far more than to look at the character.
    const comment = '/#<='.includes(this.text[start]) ? this.tree.commentAt(start) : undefined;
    return comment?.start === start ? comment : undefined;
  }

  commentTo(end: number): Span | undefined {
    const comment = end > 0 ? this.tree.commentAt(end - 1) : undefined;
    return comment && comment.end === end ? comment : undefined;
  }

  /** The list that a node is, if it is one. */
  listAt(node: Node): List | undefined {
    const { lists } = this.language;
    const list = Object.hasOwn(lists, node.type)
      ? lists[node.type](node, this.request)
      : this.argumentsAt(node);
    return list && { ...list, members: list.members.map((member) => this.settled(member)) };
  }

  /** The offset after the last character before `end` that is neither blank nor in a comment. */
  codeEnd(start: number, end: number): number {
    for (;;) {
      while (end > start && this.text.charCodeAt(end - 1) <= 0x20) end--;
      const comment = this.commentTo(end);
      if (!comment || comment.start < start) return end;
      end = comment.start;
    }
  }

  /** The offset of the first character from `start` on that is neither blank nor in a comment. */
  codeStart(start: number, end: number): number {
    for (;;) {
      while (start < end && this.text.charCodeAt(start) <= 0x20) start++;
      const comment = this.commentFrom(start);
      if (!comment || comment.end > end) return start;
      start = comment.end;
    }
  }

  private argumentsAt(node: Node): List | undefined {
    if (this.language.kind !== 'source' || node.type === ERROR) return undefined;
    if (/(?:parameters|parameter_list)$/.test(node.type)) return listOf(node.named, parameter);
    const nodes = /(?:arguments|argument_list)$/.test(node.type) ? node.named : besideCommas(node);
    if (nodes.length > 0) return listOf(nodes, positional);
    return this.request.isSelection ? conditionsOf(node) : undefined;
  }

  /** Grammars differ on whether a node takes in the blanks and comments at its ends. A member never does. */
  private settled(member: Member): Member {
    const end = this.codeEnd(member.start, member.end);
    const start = this.codeStart(member.start, end);
    const { role, effect, node } = member;
    const head = this.text.slice(start, Math.min(end, start + 100));
    const stays =
      node.type === ERROR || this.language.spread?.test(head) || (role === 'statement' && JUMP.test(head));
    const isChosen = this.request.isSelection || this.request.cursor !== undefined;
    if (effect && !isChosen) member = { ...member, defines: [...(member.defines ?? []), `effect ${effect}`] };
    if (!stays && start === member.start && end === member.end) return member;
    return { ...member, start, end, role: stays ? 'fixed' : role };
  }
}
