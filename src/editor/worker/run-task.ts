import { l10n } from 'vscode';
import { grammarFor } from '../../core/document/code';
import type { InputText } from '../../core/document/inputs';
import { reviveError, RiffleError } from '../../core/errors';
import type { SortOptions } from '../../core/options/options';
import { MAX_PARSED_AT_ONCE } from '../../core/syntax/limits';
import { cancelled } from '../workbench/messages';
import { withProgress } from '../workbench/progress';
import { perform } from './perform';
import type { Report, Request, StartWorker } from './protocol';
import type { TaskInput, TaskName, TaskOutput } from './table';

/** Up to here a sort takes less time than a worker takes to start. */
const INLINE_CHARACTERS = 100_000;
/** A chosen algorithm may be quadratic, and this many characters make at most 1,000 records. */
const INLINE_CHARACTERS_WITH_ALGORITHM = 2_000;

export interface TaskSetup {
  /** For the progress notification: "Sorting". */
  readonly title: string;
  /** Run in a worker; see `isLong`. */
  readonly long: boolean;
}

let startWorker: StartWorker;

/** Called once, by the entry point, which alone knows the host. */
export function useWorkers(start: StartWorker): void {
  startWorker = start;
}

/** Whether work on this much text could hold up the extension host. A pattern can, on any text. */
export function isLong(texts: readonly InputText[], options: SortOptions = {}): boolean {
  const { algorithm = 'auto', keys = [] } = options;
  if (algorithm === 'bogo' || algorithm === 'bozo' || keys.some((key) => key.regex !== undefined))
    return true;
  const characters = texts.reduce((sum, { text }) => sum + text.length, 0);
  // A worker would have to load the grammar and parse the document anew for every sort.
  if (algorithm === 'auto' && texts.length === 1 && grammarFor(texts[0], options))
    return (texts[0].within ?? texts[0]).text.length > MAX_PARSED_AT_ONCE;
  if (texts.reduce((sum, { within }) => sum + (within?.text.length ?? 0), 0) > MAX_PARSED_AT_ONCE)
    return true;
  return characters > (algorithm === 'auto' ? INLINE_CHARACTERS : INLINE_CHARACTERS_WITH_ALGORITHM);
}

/** Runs a task of the table: at once if it is short, else in a worker, with progress and Cancel. */
export function runTask<Name extends TaskName>(
  name: Name,
  input: TaskInput<Name>,
  { title, long }: TaskSetup,
): Promise<TaskOutput<Name>> {
  return withProgress(title, (signal, report) => runSilently(name, input, { long, signal, report }));
}

/** Runs a task that a picker waits for. It shows no progress, and `signal` ends it. */
export async function runSilently<Name extends TaskName>(
  name: Name,
  input: TaskInput<Name>,
  { long, signal, report = () => {} }: { long: boolean; signal: AbortSignal; report?: Report },
): Promise<TaskOutput<Name>> {
  const request = { name, input };
  return (await (long ? inWorker(request, signal, report) : perform(request, report))) as TaskOutput<Name>;
}

function inWorker(request: Request, signal: AbortSignal, report: Report): Promise<unknown> {
  let end: (() => void) | undefined;
  return new Promise((resolve, reject) => {
    if (signal.aborted) throw cancelled();
    signal.addEventListener('abort', () => reject(cancelled()));
    end = startWorker(
      request,
      (reply) => {
        if (reply.kind === 'progress') report(reply.message);
        else if (reply.kind === 'done') resolve(reply.output);
        else reject(reviveError(reply.fault));
      },
      (cause) =>
        reject(new RiffleError('system', l10n.t('The work failed, and nothing was changed: {0}', cause))),
    );
  }).finally(() => end?.());
}
