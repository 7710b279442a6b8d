import * as vscode from 'vscode';
import type { StartWorker } from './protocol';

export function webWorkers(script: vscode.Uri): StartWorker {
  let url: string | undefined;
  return (request, onReply, onCrash) => {
    let worker: Worker | undefined;
    let isEnded = false;
    async function start(): Promise<void> {
      url ??= await blobUrl(script);
      if (isEnded) return;
      worker = new Worker(url);
      worker.onmessage = ({ data }) => onReply(data);
      worker.onerror = ({ message }) => onCrash(message);
      worker.postMessage(request);
    }
    start().catch((error: Error) => onCrash(error.message));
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
