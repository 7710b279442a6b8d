import { rmSync } from 'node:fs';
import { mkdtemp, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as vscode from 'vscode';
import { runFileJob } from '../../file-support/job';

/** Together about 60 MB, which is more than the editor hands to extensions. */
const BATCHES = 150;
const ROWS_IN_BATCH = 10_000;

const STATIONS = ['Ålesund', 'Cusco', 'Dunedin', 'Gdańsk', 'Kyoto', 'Lagos', 'Porto', 'Tromsø', 'Zürich'];
const YEAR = { start: Date.UTC(2025, 0), seconds: 365 * 24 * 3600 };

/** Makes a large table for the walkthrough, and opens it. It goes, with any result beside it, when the window closes. */
export async function openSampleFile({ subscriptions }: vscode.ExtensionContext): Promise<void> {
  const folder = await mkdtemp(join(tmpdir(), 'riffle-sample-'));
  subscriptions.push({ dispose: () => rmSync(folder, { recursive: true, force: true }) });
  const file = join(folder, 'weather.csv');
  await runFileJob(vscode.l10n.t('Making a sample'), ({ signal }) => writeFile(file, table(), { signal }));
  await vscode.commands.executeCommand('vscode.open', vscode.Uri.file(file), vscode.ViewColumn.Beside);
}

function* table(): Generator<string> {
  yield 'time,station,temperature,rain,wind\n';
  for (let batch = 0; batch < BATCHES; batch++) yield Array.from({ length: ROWS_IN_BATCH }, row).join('');
}

function row(): string {
  const below = (limit: number): number => Math.floor(Math.random() * limit);
  const time = new Date(YEAR.start + below(YEAR.seconds) * 1000).toISOString().replace('.000', '');
  return `${time},${STATIONS[below(STATIONS.length)]},${(below(500) - 150) / 10},${below(200) / 10},${below(90)}\n`;
}
