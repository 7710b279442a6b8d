import * as vscode from 'vscode';
import { RiffleError } from '../../core/errors';
import type { FileOptions, SortOptions } from '../../core/spec/options';
import type { FindOptions } from '../../core/text/find-in-text';
import * as engine from '../../files';
import { settlingAmbiguity } from '../ambiguity';
import type { Call } from '../command';
import type { PathOptions } from '../disk-commands';
import { openResult } from '../document/edit';
import { showNote, showWarning } from '../messages';
import { showInOrder } from '../sorted/check';
import { askSought, describeFound, givenSought, type SoughtOptions } from '../sorted/sought';
import { runFileJob } from './job';
import { announceOutput, besideInput, outputPath } from './output';
import { detectFileOrder, engineOptions, filesOf, namedFiles, type Files } from './sources';

/** A larger result is better kept as a file than as unsaved text. */
const MOST_BYTES_TO_OPEN = 4 * 1024 * 1024;

type Options = SortOptions & PathOptions;

export async function checkFile(call: Call<Options>): Promise<void> {
  const files = await oneFile(call);
  const given: Options = call.options ?? (await detectFileOrder(files)).options;
  const title = vscode.l10n.t('Checking {0}', files.name);
  const { disorder, records, plan } = await settlingAmbiguity(
    engineOptions(files, given),
    !call.options,
    (options) => runFileJob(title, (control) => engine.checkFile(files.paths[0], options, control)),
  );
  if (!disorder) return showInOrder(records, plan);
  showWarning(disorder.message);
  // The window can show the place even in a file that it withholds from extensions.
  const line = (disorder.place?.line ?? 1) - 1;
  await vscode.commands.executeCommand('vscode.open', files.uris[0], {
    selection: new vscode.Range(line, 0, line + 1, 0),
  });
}

/** The matches open in a new document, or go to NAME.found.EXT when they are many. */
export async function findInFile(call: Call<Options & SoughtOptions>): Promise<void> {
  const files = await oneFile(call);
  const given: FindOptions & PathOptions = call.options
    ? givenSought(call.options)
    : await askSought(await detectFileOrder(files));
  const options = engineOptions(files, given);
  const few = given.output === undefined ? await findFew(files, options) : undefined;
  if (few) {
    if (few.found > 0) await openResult(await vscode.workspace.decode(few.bytes, { uri: files.uris[0] }));
    return showNote(describeFound(few.found, options));
  }
  const output = await outputPath(besideInput(files.paths[0], 'found'), call.options);
  announceOutput(describeFound(await search(files, output, options), options), output, !call.options);
}

/** The matches, or undefined as soon as they prove too many to open. */
async function findFew(
  files: Files,
  options: FindOptions & FileOptions,
): Promise<{ found: number; bytes: Buffer } | undefined> {
  const chunks: Buffer[] = [];
  let size = 0;
  const write = async (bytes: Uint8Array): Promise<void> => {
    size += bytes.length;
    if (size > MOST_BYTES_TO_OPEN) throw new RangeError('Too many matches to open.');
    chunks.push(Buffer.from(bytes));
  };
  try {
    return { found: await search(files, { write }, options), bytes: Buffer.concat(chunks) };
  } catch (error) {
    if (size > MOST_BYTES_TO_OPEN) return undefined;
    throw error;
  }
}

async function search(
  files: Files,
  output: engine.Destination,
  options: FindOptions & FileOptions,
): Promise<number> {
  const title = vscode.l10n.t('Searching {0}', files.name);
  const { found } = await runFileJob(title, (control) =>
    engine.findInFile(files.paths[0], output, options, control),
  );
  return found;
}

function oneFile(call: Call<Options>): Promise<Files> {
  if (namedFiles(call).length > 1)
    throw new RiffleError('option', vscode.l10n.t('This command takes one file.'));
  return filesOf(call);
}
