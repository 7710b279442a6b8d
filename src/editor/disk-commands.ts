import type * as commands from './disk/commands';

/** The half of each command that works on files. A browser has none, and throws the reason. */
export type Disk = () => typeof commands;
