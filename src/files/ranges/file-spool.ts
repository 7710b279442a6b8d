import { readSync, writeSync } from 'node:fs';
import { RiffleError } from '../../core/errors';
import { KeyWriter } from '../../core/key-writer';
import { isFilter } from '../../core/ranges/options';
import type { RangePlan } from '../../core/ranges/plan';
import { formatOf } from '../../core/ranges/source';
import { IN_MEMORY, type Spool } from '../../core/ranges/spool';
import type { Job } from '../job/job';
import { attempt, explainError } from '../system/errors';

/** The sort holds most of the budget until its last record is taken, and each column's list has this share. */
const BUDGET_SHARE = 1 / 32;
const MIN_LIMIT = 256 * 1024;

/** A temp file, for a plan that may need one. Sweeps are synchronous, so it is too. */
export async function openSpool(job: Job, { op, model, sources }: RangePlan): Promise<Spool> {
  const hasAggregates = model.form === 'table' && model.aggregates.length > 0;
  const mayNeedFile = hasAggregates || isFilter(op) || sources.some((source) => formatOf(source) === 'gff');
  const size = job.inputs.reduce((sum, { shortLength = Infinity }) => sum + shortLength, 0);
  if (!mayNeedFile || size < MIN_LIMIT) return IN_MEMORY;
  const { handle } = await attempt(job.temps.create(job.tempFolder), job.tempFolder, 'temp');
  const transfer = (step: Step, bytes: Uint8Array, position: number): Uint8Array => {
    try {
      for (let done = 0, count; done < bytes.length; done += count) {
        count = step(handle.fd, bytes, done, bytes.length - done, position + done);
        if (count === 0)
          throw new RiffleError('system', 'A temp file was cut short. No file was replaced; run this again.');
      }
      return bytes;
    } catch (error) {
      throw explainError(error, job.tempFolder, 'temp');
    }
  };
  const read = new KeyWriter();
  let used = 0;
  return {
    limit: Math.max(MIN_LIMIT, BUDGET_SHARE * job.budget.held),
    put(bytes) {
      const [position, length] = [used, bytes.length];
      used += transfer(writeSync, bytes, position).length;
      return () => transfer(readSync, read.reserve(length).subarray(0, length), position);
    },
  };
}

type Step = (fd: number, bytes: Uint8Array, offset: number, length: number, position: number) => number;
