import * as vscode from 'vscode';
import { START_MARKER } from '../../../core/regions/marker-words';
import { optionTable, writtenOptions } from '../../../core/regions/options';

/** Completes the names of options on a start marker's line, and the values of those that have few. */
export function provideCompletions(): vscode.Disposable {
  return vscode.languages.registerCompletionItemProvider('*', { provideCompletionItems }, ' ', '=');
}

function provideCompletionItems(
  document: vscode.TextDocument,
  position: vscode.Position,
): vscode.CompletionItem[] | undefined {
  const { text } = document.lineAt(position);
  const marker = text.indexOf(`${START_MARKER} `);
  const from = marker + START_MARKER.length;
  if (marker < 0 || position.character <= from) return undefined;
  const written = writtenOptions(text.slice(from));
  const column = position.character - from;
  const current = written.find(
    ({ start, name, value }) => start + name.length < column && column <= start + `${name}=${value}`.length,
  );
  const [typed] = /\w*$/.exec(text.slice(Math.max(from, position.character - 40), position.character)) ?? [
    '',
  ];
  const range = new vscode.Range(position.translate(0, -typed.length), position);
  const rows = Object.entries<{ help: string; choices?: readonly string[] }>(optionTable());

  if (current) {
    const choices = rows.find(([name]) => name === current.name)?.[1].choices;
    const kind = vscode.CompletionItemKind.Value;
    return choices?.map((label, i) => ({ label, kind, range, preselect: i === 0 }));
  }
  return rows
    .filter(([name]) => !written.some((option) => option.name === name))
    .map(([name, { help, choices }]) => ({
      label: name,
      kind: vscode.CompletionItemKind.Property,
      detail: help,
      insertText: `${name}=`,
      range,
      command: choices && { title: '', command: 'editor.action.triggerSuggest' },
    }));
}
