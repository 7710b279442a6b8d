// The entry of the bundle that holds the parsers, the languages and the walker.
import { GFM, parser as markdownParser } from '@lezer/markdown';
import { parser as xmlParser } from '@lezer/xml';
import { parser as yamlParser } from '@lezer/yaml';
import type { CodeReader } from './code-reader';
import { c } from './languages/c';
import { csharp } from './languages/csharp';
import { css } from './languages/css';
import { go } from './languages/go';
import { hcl } from './languages/hcl';
import { html } from './languages/html';
import { java } from './languages/java';
import { javascript } from './languages/javascript';
import { json } from './languages/json';
import { markdown, withSections } from './languages/markdown';
import { php } from './languages/php';
import { python } from './languages/python';
import { ruby } from './languages/ruby';
import { rust } from './languages/rust';
import { shell } from './languages/shell';
import { toml } from './languages/toml';
import { xml } from './languages/xml';
import { yaml } from './languages/yaml';
import { parseJson } from './parsers/json';
import { lezer } from './parsers/lezer';
import { treeSitter } from './parsers/tree-sitter';
import type { Language } from './tree/language';
import type { Parser } from './tree/node';
import { TreeReader } from './tree/reader';

const LANGUAGES = {
  javascript,
  typescript: javascript,
  tsx: javascript,
  python,
  go,
  rust,
  java,
  c,
  cpp: c,
  csharp,
  ruby,
  php,
  shell,
  css,
  json,
  yaml,
  toml,
  html,
  xml,
  markdown,
  hcl,
};

type Grammar = keyof typeof LANGUAGES;

/** The languages that tree-sitter does not parse. */
const PARSERS: Partial<Record<Grammar, () => Parser>> = {
  json: () => parseJson,
  yaml: () => lezer(yamlParser),
  xml: () => lezer(xmlParser),
  markdown: () => withSections(lezer(markdownParser.configure(GFM), markdown.prepare)),
};

/** Undefined for a grammar that is WebAssembly, and so takes time to load. */
export function readerAtOnce(grammar: Grammar): CodeReader | undefined {
  const parser = PARSERS[grammar]?.();
  return parser && new TreeReader(LANGUAGES[grammar], parser);
}

export async function readerFrom(
  grammar: Grammar,
  [runtime, binary]: readonly Uint8Array[],
): Promise<CodeReader> {
  const language: Language = LANGUAGES[grammar];
  return new TreeReader(language, await treeSitter(runtime, binary, language.prepare));
}
