import { l10n } from 'vscode';
import { describeFault, RiffleError } from '../../core/errors';
import type { SortOptions } from '../../core/options/options';
import type { RangeOptions } from '../../core/ranges/options';
import { Steps, type Row } from './steps';

/** Runs work, and if the data can be read in two ways asks a person which, and runs it again. */
export async function resolvingAmbiguity<Options extends SortOptions, Result>(
  options: Options,
  ask: boolean,
  work: (options: Options) => Promise<Result>,
): Promise<Result> {
  try {
    return await work(options);
  } catch (error) {
    if (!ask || !(error instanceof RiffleError) || error.code !== 'ambiguous') throw error;
    const { remedy, ...fault } = error.fault;
    const question = remedy && !(remedy.option in options) && questionAbout(remedy.option);
    if (!question) throw error;
    const answer = await Steps.ask({ ...question, placeholder: describeFault(fault) });
    return resolvingAmbiguity({ ...options, ...answer }, ask, work);
  }
}

type Answer = Row<SortOptions | RangeOptions>;

function questionAbout(option: string): { title: string; rows: Answer[] } | undefined {
  const questions: Partial<Record<string, [title: string, ...rows: Answer[]]>> = {
    dateOrder: [
      l10n.t('Does the day or the month come first?'),
      { label: l10n.t('Day first'), description: l10n.t('31/12/2026'), value: { dateOrder: 'dmy' } },
      { label: l10n.t('Month first'), description: l10n.t('12/31/2026'), value: { dateOrder: 'mdy' } },
    ],
    kind: [
      l10n.t('Are these whole numbers or decimals?'),
      { label: l10n.t('Whole numbers'), description: '1.200 = 1200', value: { kind: 'integer' } },
      { label: l10n.t('Decimals'), description: '1.200 = 1.2', value: { kind: 'decimal' } },
    ],
    decimal: [
      l10n.t('Which is the decimal mark?'),
      { label: l10n.t('The point'), description: '1,234.5', value: { decimal: '.' } },
      { label: l10n.t('The comma'), description: '1.234,5', value: { decimal: ',' } },
    ],
  };
  const [title, ...rows] = questions[option] ?? [];
  return title === undefined ? undefined : { title, rows };
}
