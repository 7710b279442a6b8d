import * as vscode from 'vscode';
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
import type { Features } from './standby';
import type { OnDisk } from './workbench/command';
import { pagesOf } from './workbench/webview';

export function register(context: vscode.ExtensionContext, disk: OnDisk<typeof onDisk>): Features {
  for (const feature of [check, find, lines, merge, ranges, regions, samples, sort, viewer, views])
    feature.register(context, disk);
  const page = vscode.Uri.joinPath(pagesOf(context), 'viewer');
  return { showInViewer: (uri, panel) => disk().showInPanel(uri, panel, page) };
}
