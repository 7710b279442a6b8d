import { boundariesOf } from '../core/records/boundaries';
import type { FileOptions } from '../core/spec/options';
import { MOST_TRACED, type TraceOptions } from '../core/trace/make-trace';
import { LONGEST_RECORD } from './input/chunker';
import { runJob } from './job';
import { NOWHERE } from './output/target';
import { layoutOf, type Part } from './planning/layout';
import type { Control } from './progress';
import { isReadWhole, readWhole } from './whole/read-whole';
import type { WholeText } from './whole/tasks';

/** Far more than is traced, so that `auto` and the conventions are detected as they are for a sort. */
const FIRST_HEAD = 1024 * 1024;
const GROWTH = 4;

/** The steps of a sort or a search of a file's first records, in bracket notation. */
export function traceFile(
  input: string,
  options: TraceOptions & FileOptions,
  control: Control = {},
): Promise<string> {
  return runJob({ inputs: [input], output: NOWHERE, options, control }, async (job) => {
    const layout = await layoutOf(job.inputs, options);
    const [text] = isReadWhole(layout, options) ? await readWhole(job, layout) : [await headOf(layout.lead)];
    return job.pool.run('traceWhole', { text, options });
  });
}

/** Ends with a whole record, and has more records than are traced unless the input has not. */
async function headOf({ input, name, structure, top }: Part): Promise<WholeText> {
  const boundaries = boundariesOf(structure.shape);
  for (let size = FIRST_HEAD; ; size *= GROWTH) {
    const { bytes, complete } = await input.head(top.length + size);
    let end = top.length;
    let records = 0;
    for (let next; (next = boundaries.next(bytes, end, bytes.length, false)) > end; end = next) records++;
    if (complete || records > MOST_TRACED || size > LONGEST_RECORD) {
      return { bytes: complete ? bytes : bytes.subarray(0, end), name, file: name };
    }
  }
}
