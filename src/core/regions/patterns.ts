// Patterns come from the file, so they run on RE2, whose time is linear in the text.

import type { RE2JS } from 're2js';
import { quote } from '../format';
import { remarkOn, type Region, type Remark } from './markers';
import type { Entry } from './values';

export type Engine = typeof RE2JS;

export interface Patterns {
  /** For each of `by_regex`: the parts of an entry's text to sort by, or undefined if it does not match. */
  readonly keys: readonly ((text: string) => string[] | undefined)[];
  readonly startsEntry?: (line: string) => boolean;
  readonly endsEntry?: (line: string) => boolean;
}

const PATTERN_OPTIONS = ['by_regex', 'group_start_regex', 'group_end_regex'] as const;

export function hasPatterns({ options, children }: Region): boolean {
  return PATTERN_OPTIONS.some((name) => options[name]?.length) || children.some(hasPatterns);
}

/** An option with a wrong pattern is added to `mistakes`, and left out. */
export function compilePatterns(region: Region, engine: Engine, mistakes: Remark[]): Patterns {
  const [keys, starts, ends] = PATTERN_OPTIONS.map((name) => {
    let source = '';
    try {
      return (region.options[name] ?? []).map((entry: string | Entry) => {
        source = typeof entry === 'string' ? entry : entry.text;
        return engine.compile(source, engine.DOTALL);
      });
    } catch (error) {
      const cause = (error as Error).message.replace(/^error parsing regexp: |: `[^]*$/g, '');
      const option = region.written.findLast((written) => written.name === name);
      mistakes.push(remarkOn(region, `${quote(source)} is not a valid RE2 pattern: ${cause}.`, option));
      return [];
    }
  });
  return {
    keys: keys.map((pattern, i) => keyReader(pattern, region.options.by_regex?.[i].paired)),
    startsEntry: anyOf(starts),
    endsEntry: anyOf(ends),
  };
}

function anyOf(patterns: readonly RE2JS[]): ((line: string) => boolean) | undefined {
  return patterns.length > 0 ? (line) => patterns.some((pattern) => pattern.test(line)) : undefined;
}

function keyReader(pattern: RE2JS, template: string | undefined): Patterns['keys'][number] {
  const names = new Map(Object.entries(pattern.namedGroups()));
  return (text) => {
    const matcher = pattern.matcher(text);
    if (!matcher.find()) return undefined;
    const groups = (): string[] =>
      Array.from({ length: pattern.groupCount() + 1 }, (_, i) => matcher.group(i) ?? '');
    if (template === undefined) return groups().slice(pattern.groupCount() > 0 ? 1 : 0);
    // As in Go: $1, $name or ${name}, and $$ for a dollar sign.
    const expand = (_all: string, braced?: string, name = braced): string =>
      name === undefined ? '$' : (groups()[names.get(name) ?? Number(name)] ?? '');
    let key = '';
    do key += template.replace(/\$(?:\$|\{(\w+)\}|(\w+))/g, expand);
    while (matcher.find());
    return [key];
  };
}
