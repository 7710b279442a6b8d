// A page, or a component of Vue or Svelte, has scripts and style sheets in languages of their own.

import type { Scope } from '../scope';
import type { Syntax } from './syntax';
import { SYNTAXES } from './syntaxes';

const BOUNDARY = /^[ \t]*<(script|style)\b(?:"[^"<]*"|[^"<>]){0,999}(?<!\/)>|<\/(?:script|style)>/gim;

/** The syntax that holds where the text `before` ends. */
export function syntaxAfter(before: string, syntax: Syntax): Syntax {
  const tag = syntax.tags && [...before.matchAll(BOUNDARY)].at(-1)?.[1];
  if (!tag) return syntax;
  return tag.toLowerCase() === 'style' ? SYNTAXES.css : SYNTAXES.javascript;
}

/** The text to read, and its syntax. What is above a script or a style sheet is blanked, so that offsets hold. */
export function partToSort(
  text: string,
  syntax: Syntax,
  scope: Scope,
  before = '',
): [text: string, syntax: Syntax] {
  if (!syntax.tags) return [text, syntax];
  const boundaries = [...text.matchAll(BOUNDARY)];
  if (scope.kind === 'selection') return [text, boundaries.length > 0 ? syntax : syntaxAfter(before, syntax)];
  const opening = boundaries.findIndex(({ 0: tag, 1: name, index }, i) => {
    if (!name || !boundaries[i + 1]) return false;
    if (scope.kind === 'document') return !scope.statements && name === 'script';
    return index + tag.length <= scope.offset && scope.offset <= boundaries[i + 1].index;
  });
  if (opening < 0) return [text, syntax];
  const start = text.indexOf('\n', boundaries[opening].index + boundaries[opening][0].length) + 1;
  const end = Math.max(start, text.lastIndexOf('\n', boundaries[opening + 1].index) + 1);
  const blanked = text.slice(0, start).replace(/[^\n]/g, ' ');
  return [
    blanked + text.slice(start, end),
    syntaxAfter(text.slice(0, boundaries[opening + 1].index), syntax),
  ];
}
