import { RiffleError } from '../errors';
import { quote } from '../format';

/** Reads a key's pattern in Unicode mode where it can, else in the forgiving mode that allows `\-` and `\:`. */
export function compilePattern(source: string): RegExp {
  let cause = '';
  for (const flags of ['u', '']) {
    try {
      return new RegExp(source, flags);
    } catch (error) {
      cause = (error as Error).message.replace(/^.*: /s, '');
    }
  }
  throw new RiffleError('option', `The regex ${quote(source)} of a key is not valid: ${cause}.`);
}
