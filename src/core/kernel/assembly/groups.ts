// Decides which records a merge keeps, under `unique` and under a mode. A group is the records of one key.
import { copy } from './bytes';
import { UNPARSED } from './frames';
import { keeps } from './host';
import { compareHeads, FLAGS, FRAME, FRAME_END, indexOf, unpack } from './sources';
import { loserAt, parentOf } from './tree';

/** A source outside the tree, whose head is a copy of the group's first frame: windows get overwritten. */
let group: usize = 0;
let groupFrame: usize = 0;
let isOpen = false;
let isUnique: bool = false;
let hasMode: bool = false;
let hasWritten = false;

// Which inputs have the group's key.
let first: u32 = 0;
let last: u32 = 0;
let count: u32 = 0;

export function beginGroups(source: usize, unique: bool, mode: bool): void {
  group = source;
  isUnique = unique;
  hasMode = mode;
  isOpen = false;
}

/** Gives the group's frame a new home, which must be as large as the largest window. */
export function moveGroup(home: usize): void {
  groupFrame = home;
  if (isOpen) keepFrameOf(group);
}

/** Whether the winner's record is to be written. Asking again gives the same answer, until `noteWritten`. */
export function admits(winner: usize): bool {
  // A key that did not parse matches nothing, unless `unique` has extended it with the record's bytes.
  const isLoner = !isUnique && (load<u32>(winner, FLAGS) & UNPARSED) !== 0;
  if (isLoner || !isOpen || compareHeads(group, winner) !== 0) open(winner, isLoner);
  if (isUnique && hasWritten) return false;
  return !hasMode || keeps(indexOf(winner), first, last, count);
}

export function noteWritten(): void {
  hasWritten = true;
}

function open(winner: usize, isLoner: bool): void {
  keepFrameOf(winner);
  isOpen = true;
  hasWritten = false;
  first = last = indexOf(winner);
  count = 1;
  if (hasMode && !isLoner) countTies(winner, 0);
}

function keepFrameOf(source: usize): void {
  const frame = load<usize>(source, FRAME);
  copy(groupFrame, frame, <u32>(load<usize>(source, FRAME_END) - frame));
  unpack(group, groupFrame);
}

/**
 * Every input that has the key has it at its head now, and lost to a head that has it too. So following the
 * ties down the tree finds them all, without reading ahead however long the group is.
 */
function countTies(source: usize, lostAt: u32): void {
  for (let node = parentOf(source); node > lostAt; node >>= 1) {
    const loser = loserAt(node);
    if (compareHeads(loser, group) !== 0) continue;
    last = max(last, indexOf(loser));
    count++;
    countTies(loser, node);
  }
}
