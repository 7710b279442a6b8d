import { RiffleError, type Place } from '../errors';
import { quote } from '../format';
import { sameColumns } from './columns';
import { otherDelimiter } from './delimiter';
import type { Structure } from './structure';

/** Refuses a later input whose header differs from that of the first, which a message calls `leadName`. */
export function checkSameHeader(
  { columns }: Structure,
  place: Place,
  lead: Structure,
  leadName = 'the first table',
): void {
  if (!columns?.length || sameColumns(columns, lead.columns)) return;
  const expected = lead.columns ? quote(lead.columns.join(', ')) : 'none';
  const reason = `Its header differs: it is ${quote(columns.join(', '))}, but ${leadName} has ${expected}. Give them the same columns.`;
  throw new RiffleError('input', otherDelimiter(columns, lead.columns) ?? reason, {
    place,
    remedy: { option: 'header', advice: 'If they have no header, set %s to 0.' },
  });
}
