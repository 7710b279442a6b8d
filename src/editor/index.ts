import type * as vscode from 'vscode';
import type { LoadDisk } from './disk-commands';
import * as lineTools from './line-tools';
import * as ranges from './ranges';
import * as samples from './samples';
import * as sort from './sort';
import * as sorted from './sorted';

/** The commands that sort, merge, check and find, and the line tools. */
export function register(context: vscode.ExtensionContext, loadDisk: LoadDisk): void {
  sort.register(context, loadDisk);
  sorted.register(context, loadDisk);
  ranges.register(context, loadDisk);
  lineTools.register(context);
  samples.register(context, loadDisk);
}
