import type { FromPage, Translations } from './protocol';

declare function acquireVsCodeApi(): { postMessage(message: unknown): void };

const editor = acquireVsCodeApi();
let translations: Translations = {};

/** Without a type argument, the message is one of the pictures'. */
export function send<Message = FromPage>(message: NoInfer<Message>): void {
  editor.postMessage(message);
}

/** Tells the editor that the page is ready, and hands on all that it sends. */
export function listen<Message extends object>(receive: (message: Message) => void): void {
  window.addEventListener('message', ({ data }: MessageEvent<Message & { translations?: Translations }>) => {
    translations = data.translations ?? translations;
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
