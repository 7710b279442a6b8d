import type * as vscode from 'vscode';
import * as check from './commands/check';
import * as find from './commands/find';
import * as lines from './commands/lines';
import * as merge from './commands/merge';
import * as ranges from './commands/ranges';
import * as regions from './commands/regions';
import * as samples from './commands/samples';
import * as sort from './commands/sort';
import * as viewer from './commands/viewer';
import * as views from './commands/views';
import type * as onDisk from './on-disk';
import type { OnDisk } from './workbench/command';

export function register(context: vscode.ExtensionContext, disk: OnDisk<typeof onDisk>): void {
  for (const feature of [check, find, lines, merge, ranges, regions, samples, sort, viewer, views])
    feature.register(context, disk);
}
