import { RiffleError } from '../../core/errors';
import { formatCount } from '../../core/format';

/** Refuses a result unless every record that was read was written, or dropped on purpose. */
export function checkRecordCount(read: number, written: number, dropped: number): void {
  if (read === written + dropped) return;
  const accounts = `${formatCount(read)} records were read, but ${formatCount(written)} were written and ${formatCount(dropped)} dropped`;
  throw new RiffleError(
    'system',
    `${accounts}. A temp file may have been damaged. No file was replaced; run this again.`,
  );
}
