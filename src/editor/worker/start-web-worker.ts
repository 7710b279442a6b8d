import * as vscode from 'vscode';
import type { ReadFile } from '../../core/syntax/grammars';
import type { FileReply, FileRequest, Reply, StartWorker } from './protocol';

export function webWorkers(script: vscode.Uri, readFile: ReadFile): StartWorker {
  let url: string | undefined;
  return (request, onReply, onCrash) => {
    let worker: Worker | undefined;
    let isEnded = false;
    const crash = (error: Error): void => onCrash(error.message);
    const send = async (file: string): Promise<void> =>
      worker?.postMessage({ file, bytes: await readFile(file) } satisfies FileReply);
    async function start(): Promise<void> {
      url ??= await blobUrl(script);
      if (isEnded) return;
      worker = new Worker(url);
      worker.onmessage = ({ data }: MessageEvent<Reply | FileRequest>) =>
        data.kind === 'file' ? send(data.file).catch(crash) : onReply(data);
      worker.onerror = ({ message }) => onCrash(message);
      worker.postMessage(request);
    }
    start().catch(crash);
    return () => {
      isEnded = true;
      worker?.terminate();
    };
  };
}

/** VS Code starts no worker from the address of an extension that is installed on a remote machine. */
async function blobUrl(script: vscode.Uri): Promise<string> {
  const source = new TextDecoder().decode(await vscode.workspace.fs.readFile(script));
  return URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
}
