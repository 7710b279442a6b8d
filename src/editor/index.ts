import type * as vscode from 'vscode';
import type { Disk } from './disk-commands';
import * as lineTools from './line-tools';
import * as ranges from './ranges';
import * as samples from './samples';
import * as sort from './sort';
import * as sorted from './sorted';

/** The commands that sort, merge, check and find, and the line tools. */
export function register(context: vscode.ExtensionContext, disk: Disk): void {
  sort.register(context, disk);
  sorted.register(context, disk);
  ranges.register(context, disk);
  lineTools.register(context);
  samples.register(context, disk);
}
