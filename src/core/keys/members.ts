import type { Shape } from '../units/table';
import { decodeUtf8, encodeUtf8 } from '../utf8';
import { readFlow, type Member } from './flow';
import { Locator } from './locator';
import { readBlock } from './yaml';

/**
 * The members of one record at every depth, inner ones first. The record's own name or dash, if it has one, is no
 * part of their paths.
 */
export function membersOf(record: string, { members: notation }: Pick<Shape, 'members'>): Member[] {
  const members: Member[] = [];
  if (notation === 'yaml') readBlock(record, 0, [], members);
  if (members.length === 0) readFlow(record, 0, [], '', members);
  return members
    .filter(({ path }) => path.length > 1)
    .map((member) => ({ ...member, path: member.path.slice(1) }));
}

export function pathOf({ path }: Member): string {
  return path.join('.');
}

/** Of `"user.name"` and `"user": { "name" }`, the first wins; of two with one name, the later. */
export function findMember(members: readonly Member[], path: string): Member | undefined {
  const named = members.filter((member) => pathOf(member) === path);
  const depth = Math.min(...named.map((member) => member.path.length));
  return named.findLast((member) => member.path.length === depth);
}

/** For records that are held in memory, which may be written more loosely than a line of JSON. */
export class MemberLocator extends Locator {
  constructor(
    private readonly path: string,
    private readonly shape: Shape,
  ) {
    super();
  }

  find(record: Uint8Array, start: number, end: number): boolean {
    const member = findMember(membersOf(decodeUtf8(record, start, end), this.shape), this.path);
    const bytes = encodeUtf8(member?.value ?? '');
    return this.found(bytes, 0, bytes.length);
  }
}
