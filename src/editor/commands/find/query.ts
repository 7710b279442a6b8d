import * as vscode from 'vscode';
import { RiffleError } from '../../../core/errors';
import { pluralize } from '../../../core/format';
import type { SortOptions } from '../../../core/options/options';
import type { Rule, Rules } from '../../../core/options/validate';
import type { FindOptions } from '../../../core/search/find-in-text';
import { describeSpan, findsBeginnings, readSpan } from '../../../core/search/typed-span';
import { answered } from '../../workbench/messages';
import type { Detected } from '../../worker/tasks/detect';

export interface QueryOptions {
  key?: string | number;
  /** The last key of a span. */
  to?: string | number;
}

const key: Rule = {
  allowed: 'a text or a number',
  accepts: (value) => typeof value === 'string' || Number.isFinite(value),
};

export const QUERY_RULES: Rules<QueryOptions> = { key, to: key };

/** A caller's options, with the keys as text. */
export function givenQuery<Options extends QueryOptions & SortOptions>({
  key,
  to,
  ...options
}: Options): Omit<Options, keyof QueryOptions> & FindOptions {
  if (key === undefined)
    throw new RiffleError('option', vscode.l10n.t('The option key must say what to find.'));
  return { ...options, key: String(key), to: to?.toString() };
}

export async function askQuery({ options, keys }: Detected, selected = ''): Promise<FindOptions> {
  const answer = await answered(
    vscode.window.showInputBox({
      title: vscode.l10n.t('Find by {0}', keys),
      prompt: findsBeginnings(options)
        ? vscode.l10n.t('A whole key, its beginning as START*, or a span as FIRST .. LAST')
        : vscode.l10n.t('A key, or a span of keys as FIRST .. LAST'),
      value: selected,
    }),
  );
  return { ...options, ...readSpan(answer, options) };
}

export function describeFound(found: number, options: FindOptions): string {
  const query = describeSpan(options);
  return found > 0
    ? vscode.l10n.t('Found {0} for {1}', pluralize(found, 'record'), query)
    : vscode.l10n.t('Found nothing for {0}', query);
}
