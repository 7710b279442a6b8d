import { applyLineTool, type LineTool, type LineToolOptions } from '../../core/text/line-tools';
import type { InputText } from '../../core/text/merge-inputs';

interface Work {
  readonly tool: LineTool;
  readonly pieces: readonly InputText[];
  readonly options: LineToolOptions;
}

export function lineTool({ tool, pieces, options }: Work): { text: string; note: string }[] {
  return pieces.map(({ text, ...context }) => applyLineTool(tool, text, options, context));
}
