import type { FileOptions } from '../../core/options/options';
import { MAX_TRACED, type TraceOptions } from '../../core/trace/make-trace';
import { boundariesOf } from '../../core/units/table';
import { MAX_RECORD_SIZE } from '../input/chunker';
import { needsWholeText, readWhole } from '../job/in-memory';
import { runJob } from '../job/job';
import { layoutOf, type Part } from '../job/layout';
import type { Control } from '../job/progress';
import { NULL_SINK } from '../output/target';
import type { WholeText } from '../workers/tasks/in-memory';

/** Far more than is traced, so that `auto` and the conventions are detected as they are for a sort. */
const INITIAL_HEAD_SIZE = 1024 * 1024;
const GROWTH = 4;

/** The steps of a sort or a search of a file's first records, in bracket notation. */
export function traceFile(
  input: string,
  options: TraceOptions & FileOptions,
  control: Control = {},
): Promise<string> {
  return runJob({ inputs: [input], output: NULL_SINK, options, control }, async (job) => {
    const layout = await layoutOf(job.inputs, options);
    const [text] = needsWholeText(layout, options)
      ? await readWhole(job, layout)
      : [await headOf(layout.lead)];
    return job.pool.run('traceInMemory', { text, options });
  });
}

/** Ends with a whole record, and has more records than are traced unless the input has not. */
async function headOf({ input, name, structure, top }: Part): Promise<WholeText> {
  const boundaries = boundariesOf(structure.shape);
  for (let size = INITIAL_HEAD_SIZE; ; size *= GROWTH) {
    const { bytes, complete } = await input.head(top.length + size);
    let end = top.length;
    let records = 0;
    for (let next; (next = boundaries.next(bytes, end, bytes.length, false)) > end; end = next) records++;
    if (complete || records > MAX_TRACED || size > MAX_RECORD_SIZE) {
      return { bytes: complete ? bytes : bytes.subarray(0, end), name, file: name };
    }
  }
}
