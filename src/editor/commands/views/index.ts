import type * as vscode from 'vscode';
import { SORT_RULES } from '../../../core/options/options';
import { PICTURE_RULES } from '../../../core/ranges/picture';
import { registerCommand } from '../../workbench/command';
import { pagesOf } from '../../workbench/webview';
import { showComparison } from './comparison';
import { showRanges } from './ranges';
import { showTrace, TRACE_RULES } from './trace';

/** The three pictures. */
export function register(context: vscode.ExtensionContext): void {
  const pages = pagesOf(context);
  registerCommand(context, 'riffle.trace', TRACE_RULES, ({ options }) => showTrace(pages, options));
  registerCommand(context, 'riffle.compareAlgorithms', SORT_RULES, ({ options }) =>
    showComparison(pages, options),
  );
  registerCommand(context, 'riffle.showRanges', PICTURE_RULES, ({ options }) => showRanges(pages, options));
}
