import { Option } from 'commander';
import { RiffleError } from '../core/errors';
import type { FileOptions } from '../core/options/options';
import { MAX_TRACED, type TraceOptions } from '../core/trace/make-trace';
import { traceFile } from '../files';
import type { Session } from './session';

export interface TraceFlag {
  readonly trace?: boolean;
}

/** A trace is printed in place of the result, so it does not go with the `others`, which are about that result. */
export function traceFlag(work: string, others: string[]): Option {
  const help = `print the steps of ${work} on the first ${MAX_TRACED} records, instead of the result`;
  return new Option('--trace', help).conflicts(others);
}

export async function printTrace(
  inputs: readonly string[],
  options: TraceOptions & FileOptions,
  session: Session,
): Promise<void> {
  if (inputs.length > 1)
    throw new RiffleError('option', '--trace follows one file at a time. Name only one.');
  await session.stdout.write(Buffer.from(await traceFile(inputs[0], options, session.control)));
}
