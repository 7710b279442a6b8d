import { once } from 'node:events';
import net from 'node:net';
import path from 'node:path';
import readline from 'node:readline';
import type * as vscode from 'vscode';
import { removeFolder, scratchFolder } from '../../scripts/lib/project';

/** Runs a function in the extension host. It travels as source, so it sees nothing but its arguments. */
export type Evaluate = <Args extends unknown[], Result>(
  body: (api: typeof vscode, ...args: Args) => Result,
  ...args: Args
) => Promise<Awaited<Result>>;

function evaluateOver(socket: net.Socket): Evaluate {
  const lines = readline.createInterface(socket).on('error', () => socket.destroy());
  let calls = 0;
  return (body, ...args) =>
    new Promise((resolve, reject) => {
      const id = calls++;
      lines.on('line', function answer(line) {
        const message = JSON.parse(line);
        if (message.id !== id) return;
        lines.off('line', answer);
        if (message.error === undefined) resolve(message.value);
        else reject(new Error(message.error));
      });
      socket.write(`${JSON.stringify({ id, source: String(body), args })}\n`);
    });
}

/** The test's end of a private socket, to which the extension in ./bridge connects once VS Code is up. */
export function listenForBridge() {
  const folder = scratchFolder();
  const address = path.join(process.platform === 'win32' ? '\\\\?\\pipe' : '', folder, 'bridge');
  const server = net.createServer().listen(address).unref();
  return {
    extension: path.join(__dirname, 'bridge'),
    env: { RIFFLE_TEST_BRIDGE: address },
    connected: once(server, 'connection').then(([socket]) => evaluateOver(socket)),
    close() {
      server.close();
      removeFolder(folder);
    },
  };
}
