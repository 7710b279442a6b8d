import { RiffleError } from '../core/errors';
import { grouped } from '../core/words';

/** Refuses a result unless every record that was read was written, or dropped on purpose. */
export function checkAccounts({
  read,
  written,
  dropped,
}: {
  read: number;
  written: number;
  dropped: number;
}): void {
  if (read === written + dropped) return;
  const accounts = `${grouped(read)} records were read, but ${grouped(written)} were written and ${grouped(dropped)} dropped`;
  throw new RiffleError(
    'system',
    `${accounts}. A temp file may have been damaged. No file was replaced; run this again.`,
  );
}
