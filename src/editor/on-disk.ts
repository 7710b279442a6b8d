// The features' halves that need Node, which the browser's entry leaves out.
export * from './commands/check/on-disk';
export * from './commands/find/on-disk';
export * from './commands/merge/on-disk';
export * from './commands/ranges/on-disk';
export * from './commands/samples/on-disk';
export * from './commands/sort/on-disk';
export * from './commands/viewer/on-disk';
