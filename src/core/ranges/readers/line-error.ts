import { RiffleError } from '../../errors';
import { quote } from '../../format';
import { DIALECTS } from '../kinds/table';
import { bestSyntax } from '../notation/syntax';
import type { RangePlan } from '../plan';
import type { NotationSource } from '../source';

/** Says why a line cannot be read as the plan has it. */
export function lineError(line: string, plan: RangePlan, source: NotationSource): RiffleError {
  const shown = quote(line.trim());
  const ours = DIALECTS[source.syntax.dialect];
  const syntax = bestSyntax([line])?.syntax;
  const theirs = syntax && DIALECTS[syntax.dialect];
  const isFirst = line === source.firstRow;

  if (theirs && plan.options.kind && theirs.kind !== ours.kind) {
    return new RiffleError('input', `${shown} holds ${theirs.noun}, not ${ours.noun}.`, {
      remedy: { option: 'kind', advice: `Set %s to ${theirs.kind}, or leave it out.` },
    });
  }
  if (theirs && !isFirst && Boolean(syntax.label) !== Boolean(source.syntax.label)) {
    const [has, others] = syntax.label ? ['a label', 'none'] : ['no label', 'one'];
    return new RiffleError('input', `${shown} has ${has}, but the first range has ${others}.`);
  }
  if (theirs && !isFirst && theirs.noun !== ours.noun && ours.kind !== 'bed') {
    const widens = ours.kind === 'integer' && (theirs.kind === 'decimal' || theirs.kind === 'hex');
    return new RiffleError(
      'input',
      `${shown} holds ${theirs.noun}, but the first range holds ${ours.noun}. Kinds cannot be mixed.`,
      widens
        ? { remedy: { option: 'kind', advice: `To read all as one kind, set %s to ${theirs.kind}.` } }
        : {},
    );
  }
  if (theirs && isFirst && theirs.noun !== ours.noun && plan.sources.length > 1) {
    return new RiffleError(
      'input',
      `${shown} holds ${theirs.noun}, but another input holds ${ours.noun}. Kinds cannot be mixed.`,
    );
  }
  if (isFirst && /(?:[\t,;|].*){2}/.test(line) && !source.list) {
    return new RiffleError(
      'input',
      `${shown} is not a range, and no two columns look like a start and an end.`,
      {
        remedy: {
          option: 'start',
          advice: 'If this is a table, name them with %s and the same option for the end.',
        },
      },
    );
  }
  if (isFirst && !source.list) {
    return new RiffleError('input', `${shown} is not a range such as 1-5 or 10.0.0.0/8.`, {
      remedy: {
        option: 'header',
        advice: 'If it is a heading, set %s to the number of lines that stay on top.',
      },
    });
  }
  const model = source.firstRow === undefined || isFirst ? '' : ` like ${quote(source.firstRow.trim())}`;
  return new RiffleError(
    'input',
    `${shown} is not a range${model}. Correct it${source.list ? '' : ', or put # before it'}.`,
  );
}
