// What the package `assert` reads of Node's `process`, for a web worker.
export const process = { env: {} };
