import { useGrammarFiles } from './grammar-files';
import { serve } from './perform';
import type { FileReply, FileRequest, Request } from './protocol';

const awaited = new Map<string, (bytes: Uint8Array) => void>();

useGrammarFiles(
  (file) =>
    new Promise((resolve) => {
      awaited.set(file, resolve);
      self.postMessage({ kind: 'file', file } satisfies FileRequest);
    }),
);

self.onmessage = ({ data }: MessageEvent<Request | FileReply>) =>
  'file' in data ? awaited.get(data.file)?.(data.bytes) : serve(data, (reply) => self.postMessage(reply));
