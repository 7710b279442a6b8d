import { l10n } from 'vscode';
import { describeFault, RiffleError, type Remedy } from '../../core/errors';
import { Steps } from './steps';

/** Runs work, and if the data can be read in several ways asks a person which, and runs it again. */
export async function resolvingAmbiguity<Options extends object, Result>(
  options: Options,
  ask: boolean,
  work: (options: Options) => Promise<Result>,
): Promise<Result> {
  try {
    return await work(options);
  } catch (error) {
    if (!ask || !(error instanceof RiffleError) || error.code !== 'ambiguous') throw error;
    const { remedy, ...fault } = error.fault;
    const choices =
      remedy && (remedy.choices ?? (remedy.option in options ? undefined : choicesFor(remedy.option)));
    if (!choices) throw error;
    const rows = choices.answers.map((answer) => ({ ...answer, value: answer.options }));
    const answer = await Steps.ask({ title: choices.question, placeholder: describeFault(fault), rows });
    return resolvingAmbiguity({ ...options, ...answer }, ask, work);
  }
}

function choicesFor(option: string): Remedy['choices'] {
  const known: Record<string, Remedy['choices']> = {
    dateOrder: {
      question: l10n.t('Does the day or the month come first?'),
      answers: [
        { label: l10n.t('Day first'), description: l10n.t('31/12/2026'), options: { dateOrder: 'dmy' } },
        { label: l10n.t('Month first'), description: l10n.t('12/31/2026'), options: { dateOrder: 'mdy' } },
      ],
    },
    kind: {
      question: l10n.t('Are these whole numbers or decimals?'),
      answers: [
        { label: l10n.t('Whole numbers'), description: '1.200 = 1200', options: { kind: 'integer' } },
        { label: l10n.t('Decimals'), description: '1.200 = 1.2', options: { kind: 'decimal' } },
      ],
    },
    decimal: {
      question: l10n.t('Which is the decimal mark?'),
      answers: [
        { label: l10n.t('The point'), description: '1,234.5', options: { decimal: '.' } },
        { label: l10n.t('The comma'), description: '1.234,5', options: { decimal: ',' } },
      ],
    },
  };
  return known[option];
}
