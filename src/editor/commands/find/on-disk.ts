import * as vscode from 'vscode';
import type { FileOptions, SortOptions } from '../../../core/options/options';
import type { FindOptions } from '../../../core/search/find-in-text';
import * as engine from '../../../files';
import { openResult } from '../../document/edit';
import { runFileJob } from '../../file-support/job';
import { announceOutput, besideInput, outputPath } from '../../file-support/output';
import { detectFileOrder, engineOptions, oneFile, type Files } from '../../file-support/sources';
import type { Call } from '../../workbench/command';
import { showNote, withRemarks } from '../../workbench/messages';
import type { PathOptions } from '../../workbench/path-options';
import { askQuery, describeFound, givenQuery, type QueryOptions } from './query';

/** A larger result is better kept as a file than as unsaved text. */
const MAX_BYTES_TO_OPEN = 4 * 1024 * 1024;

type Search = FindOptions & FileOptions;

/** The matches open in a new document, or go to NAME.found.EXT when they are many. */
export async function findInFile(call: Call<SortOptions & PathOptions & QueryOptions>): Promise<void> {
  const files = await oneFile(call);
  const given: FindOptions & PathOptions = call.options
    ? givenQuery(call.options)
    : await askQuery(await detectFileOrder(files));
  const options = engineOptions(files, given);
  if (given.output === undefined && (await openMatches(files, options))) return;
  const output = await outputPath(besideInput(files.paths[0], 'found'), call.options);
  announceOutput((await search(files, output, options)).note, output, !call.options);
}

/** False as soon as the matches prove too many to open. */
async function openMatches(files: Files, options: Search): Promise<boolean> {
  const chunks: Buffer[] = [];
  let size = 0;
  const write = async (bytes: Uint8Array): Promise<void> => {
    size += bytes.length;
    if (size > MAX_BYTES_TO_OPEN) throw new RangeError('Too many matches to open.');
    chunks.push(Buffer.from(bytes));
  };
  const result = await search(files, { write }, options).catch((error) => {
    if (size <= MAX_BYTES_TO_OPEN) throw error;
  });
  if (!result) return false;
  // VS Code's names for encodings are the usual ones without their punctuation.
  const encoding = result.encoding.toLowerCase().replace(/[-_]/g, '');
  if (result.found > 0) await openResult(await vscode.workspace.decode(Buffer.concat(chunks), { encoding }));
  showNote(result.note);
  return true;
}

async function search(
  files: Files,
  output: engine.Destination,
  options: Search,
): Promise<{ found: number; encoding: string; note: string }> {
  const title = vscode.l10n.t('Searching {0}', files.name);
  const { found, encoding, notes } = await runFileJob(title, (control) =>
    engine.findInFile(files.paths[0], output, options, control),
  );
  return { found, encoding, note: withRemarks(describeFound(found, options), notes) };
}
