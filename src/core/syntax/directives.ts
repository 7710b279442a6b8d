import type { Span } from '../span';

const DIRECTIVE =
  /^#!|^\/\/!|^\/\/\/ *<ref|^\W*(?:(?:end)?region\b|keep-sorted |@(?:ts-nocheck|flow|jsx|file|license|jest-env|vitest-env)|(?:eslint|stylelint)-(?:dis|en)able(?![-\w])|(?:fmt|isort|clang-format|@formatter):? ?o(?:n|ff)\b|(?:en)?coding[:=]|frozen_string_literal|yaml-language-server|go:build|SPDX-|Copyright\b)/;

/** Whether a comment speaks of its place or of the whole file, not of the member below it. */
export function isDirective(text: string, comment: Span): boolean {
  return DIRECTIVE.test(text.slice(comment.start, Math.min(comment.end, comment.start + 200)));
}
