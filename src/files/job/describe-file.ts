import { LF } from '../../core/ascii';
import { decodeUtf8 } from '../../core/utf8';
import { NULL_SINK } from '../output/target';
import { runJob, type InputOptions } from './job';
import type { Control } from './progress';

/** Enough for detection and for a preview. */
const SAMPLE = 256 * 1024;

/** The whole lines at the start of a file, as text. */
export function describeFile(
  input: string,
  options: InputOptions = {},
  control: Control = {},
): Promise<{ name: string; sample: string; complete: boolean }> {
  return runJob({ inputs: [input], output: NULL_SINK, options, control, seeks: true }, async ({ inputs }) => {
    const { bytes, complete } = await inputs[0].head(SAMPLE);
    const end = complete ? bytes.length : bytes.lastIndexOf(LF) + 1 || bytes.length;
    return { name: inputs[0].name, sample: decodeUtf8(bytes, 0, end), complete };
  });
}
