import type { Fault } from '../../core/errors';

/** A worker gets one request, and is ended after its last reply. */
export interface Request {
  readonly name: string;
  readonly input: unknown;
}

/** Tells a person what a task is at. */
export type Report = (message: string) => void;

export type Reply =
  | { readonly kind: 'progress'; readonly message: string }
  | { readonly kind: 'done'; readonly output: unknown }
  | { readonly kind: 'failed'; readonly fault: Fault };

/** A web worker can read no file, so it asks for those of a grammar. */
export interface FileRequest {
  readonly kind: 'file';
  readonly file: string;
}

export interface FileReply {
  readonly file: string;
  readonly bytes: Uint8Array;
}

/** Starts a worker on a request, and returns the way to end it. Each host has its own kind of worker. */
export type StartWorker = (
  request: Request,
  onReply: (reply: Reply) => void,
  onCrash: (cause: string) => void,
) => () => void;
