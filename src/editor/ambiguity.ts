import { l10n } from 'vscode';
import { describeFault, RiffleError } from '../core/errors';
import type { RangeOptions } from '../core/ranges/options';
import type { SortOptions } from '../core/spec/options';
import { Steps, type Row } from './picker/steps';

/** Runs work, and if the data can be read in two ways asks a person which, and runs it again. */
export async function settlingAmbiguity<Options extends SortOptions, Result>(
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
    const page = { ...question, placeholder: describeFault(fault), first: true };
    const answer = await Steps.run((steps) => steps.choose(page));
    return settlingAmbiguity({ ...options, ...answer }, ask, work);
  }
}

function questionAbout(
  option: string,
): { title: string; rows: Row<SortOptions | RangeOptions>[] } | undefined {
  if (option === 'dateOrder') {
    return {
      title: l10n.t('Does the day or the month come first?'),
      rows: [
        { label: l10n.t('Day first'), description: l10n.t('31/12/2026'), value: { dateOrder: 'dmy' } },
        { label: l10n.t('Month first'), description: l10n.t('12/31/2026'), value: { dateOrder: 'mdy' } },
      ],
    };
  }
  if (option === 'kind') {
    return {
      title: l10n.t('Are these whole numbers or decimals?'),
      rows: [
        { label: l10n.t('Whole numbers'), description: '1.200 = 1200', value: { kind: 'integer' } },
        { label: l10n.t('Decimals'), description: '1.200 = 1.2', value: { kind: 'decimal' } },
      ],
    };
  }
  if (option !== 'decimal') return undefined;
  return {
    title: l10n.t('Which is the decimal mark?'),
    rows: [
      { label: l10n.t('The point'), description: '1,234.5', value: { decimal: '.' } },
      { label: l10n.t('The comma'), description: '1.234,5', value: { decimal: ',' } },
    ],
  };
}
