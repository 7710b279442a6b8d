import { stat, statfs } from 'node:fs/promises';
import { RiffleError } from '../../core/errors';
import { formatBytes } from '../../core/format';
import { OTHER_TEMP_FOLDER } from '../system/errors';

export interface Need {
  readonly folder: string;
  readonly bytes: number;
}

/** Refuses a job that is sure to fill a disk. The needs are the least that the job could take. */
export async function checkSpace(temp: Need | undefined, result: Need | undefined): Promise<void> {
  const [tempDisk, resultDisk] = await Promise.all([temp, result].map((need) => need && diskOf(need.folder)));
  if (result && resultDisk && resultDisk.free < result.bytes) {
    const reason = `The result needs ${shortfall(result.bytes, resultDisk)} Free some space, or write it to another disk.`;
    throw new RiffleError('system', reason, { place: { file: result.folder } });
  }
  if (!temp || !tempDisk) return;
  const isShared = result !== undefined && tempDisk.device === resultDisk?.device;
  const bytes = temp.bytes + (isShared ? result.bytes : 0);
  if (tempDisk.free < bytes) {
    const reason = `Temp files ${isShared ? 'and the result ' : ''}need ${shortfall(bytes, tempDisk)}`;
    throw new RiffleError('system', reason, { place: { file: temp.folder }, remedy: OTHER_TEMP_FOLDER });
  }
}

interface Disk {
  readonly device: number;
  readonly free: number;
}

function shortfall(bytes: number, { free }: Disk): string {
  return `at least ${formatBytes(bytes)} of disk space, and only ${formatBytes(free)} is free.`;
}

/** Undefined for a disk that does not tell, as some network and virtual ones do not. */
async function diskOf(folder: string): Promise<Disk | undefined> {
  try {
    const [{ dev }, { bavail, bsize, blocks }] = await Promise.all([stat(folder), statfs(folder)]);
    return blocks > 0 ? { device: dev, free: bavail * bsize } : undefined;
  } catch {
    return undefined;
  }
}
