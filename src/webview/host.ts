import type { FromPage, ToPage, Translations } from './protocol';

declare function acquireVsCodeApi(): { postMessage(message: FromPage): void };

const editor = acquireVsCodeApi();
let translations: Translations = {};

export function send(message: FromPage): void {
  editor.postMessage(message);
}

/** Tells the editor that the page is ready, and hands on all that it sends. */
export function listen(receive: (message: ToPage) => void): void {
  window.addEventListener('message', ({ data }: MessageEvent<ToPage>) => {
    if (data.kind === 'show') translations = data.translations ?? {};
    receive(data);
  });
  send({ kind: 'ready' });
}

/** `vscode.l10n.t` for a page. */
export function t(message: string, ...values: (string | number)[]): string {
  return (translations[message] ?? message).replace(/\{(\d)\}/g, (_, index: string) =>
    String(values[Number(index)]),
  );
}
