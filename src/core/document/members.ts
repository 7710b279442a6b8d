// The members by which a text of JSON or YAML records can be sorted.
import { memberNames } from '../detect/members';
import { membersOf, pathOf } from '../keys/members';
import type { SortOptions } from '../options/options';
import { unitOf } from '../units/table';
import { readDocument, type Document, type TextContext } from './document';

export interface MemberOutline {
  /** Each is a key's `field`. Absent if the text is neither JSON Lines nor a list of objects. */
  readonly members?: readonly string[];
  readonly cursorMember?: string;
}

export function outlineMembers(text: string, options: SortOptions, context: TextContext): MemberOutline {
  // The text is read as it would be for a key that names a member, whichever that is.
  const document = readDocument(text, { ...options, keys: [{ field: '*' }] }, context);
  const { shape } = document.structure;
  if (!shape.members) return {};
  const [records = []] = document.groups.map(({ texts }) => texts).sort((a, b) => b.length - a.length);
  // What the parts of a document do not have in common is no key for them.
  const members = memberNames(records, shape, unitOf(shape).streaming ? 0 : 1 / 2);
  return records.length > 1 && members.length > 0 ? { members, cursorMember: cursorMember(document) } : {};
}

/** The member of JSON Lines in which the cursor stands. On an object or an array, that is its first plain value. */
export function cursorMember({ text, shift, context, structure: { shape } }: Document): string | undefined {
  if (!shape.members || !unitOf(shape).streaming || context.cursor === undefined) return undefined;
  const cursor = Math.max(0, context.cursor - shift);
  const lineStart = cursor === 0 ? 0 : text.lastIndexOf('\n', cursor - 1) + 1;
  const at = cursor - lineStart;
  const members = membersOf(text.slice(lineStart, text.indexOf('\n', lineStart)), shape);
  const inner = members.find(({ start, end }) => start <= at && at <= end);
  const plain =
    inner && members.find(({ start, end, isScalar }) => isScalar && start >= inner.start && end <= inner.end);
  return (plain && pathOf(plain)) || undefined;
}
