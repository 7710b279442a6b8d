import { extensionOf, plainName, type Context } from '../context';
import type { CodeReader } from './code-reader';
import files from './grammar-files.json';
import { syntaxOf } from './language';
import { SYNTAXES } from './layout/syntaxes';

/** The first entry of a text lies within so many characters. */
const SAMPLE = 16 * 1024;

/** For each grammar, VS Code's language identifiers, file extensions and whole file names. */
const NAMES = {
  javascript: 'javascript javascriptreact js jsx mjs cjs',
  typescript: 'typescript ts mts cts',
  tsx: 'typescriptreact tsx',
  python: 'python py pyi pyw starlark bazel bzl star build workspace',
  go: 'go',
  rust: 'rust rs',
  java: 'java',
  c: 'c',
  cpp: 'cpp cuda-cpp cc cxx c++ h hh hpp hxx cu ino',
  csharp: 'csharp cs',
  ruby: 'ruby rb rake gemspec gemfile rakefile podfile brewfile',
  php: 'php',
  shell: 'shellscript sh bash zsh bashrc zshrc bash_profile bash_aliases',
  css: 'css scss less postcss',
  json: 'json jsonc json5 snippets code-snippets code-workspace webmanifest geojson',
  yaml: 'yaml yml dockercompose github-actions-workflow',
  toml: 'toml',
  html: 'html htm',
  xml: 'xml xsl xsd svg xaml csproj fsproj vbproj props targets resx plist',
  markdown: 'markdown md',
  hcl: 'hcl terraform terraform-vars tf tfvars',
};

export type Grammar = keyof typeof NAMES;

/** Gives one of the files that `filesOf` names. Each host has its own way. */
export type ReadFile = (name: string) => Promise<Uint8Array>;

const loaded = new Map<Grammar, Promise<CodeReader>>();

/** The document's language decides; where that is plain text or unknown, the file's name does. */
export function grammarOf(context: Context): Grammar | undefined {
  // Editors take a .env file for a shell script, but its values are no shell words.
  if (/^\.env\b|\.env$/.test(plainName(context))) return undefined;
  return grammarNamed(context.language) ?? grammarNamed(extensionOf(context));
}

/** A recursive sort of a text without a language, as from a pipe, takes it for the data that it looks like. */
export function apparentGrammar(text: string, context: Context): Grammar | undefined {
  if (syntaxOf(context) !== SYNTAXES.plain) return undefined;
  const start = text
    .slice(0, SAMPLE)
    .replace(/^\s*(?:#|\/\/).*/gm, '')
    .trimStart();
  if (/^(?:\[\[?[\w."' -]+\]\]?\s+(?:#.*\s+)?)*[\w."'-]+ *= /.test(start)) return 'toml';
  return /^(?:[[{]|\/\*)/.test(start) ? 'json' : 'yaml';
}

function grammarNamed(name = ''): Grammar | undefined {
  return (Object.keys(NAMES) as Grammar[]).find((grammar) => NAMES[grammar].split(' ').includes(name));
}

/** The WebAssembly that a grammar needs, as paths in packages: tree-sitter's runtime and its own, or none. */
function filesOf(grammar: Grammar): string[] {
  const own = (files as Record<string, string | undefined>)[grammar];
  return own ? [files.runtime, own] : [];
}

export function loadReader(grammar: Grammar, read: ReadFile): Promise<CodeReader> {
  const load = async (): Promise<CodeReader> => {
    const [binaries, readers] = await Promise.all([
      Promise.all(filesOf(grammar).map(read)),
      import('./readers'),
    ]);
    return readers.readerAtOnce(grammar) ?? readers.readerFrom(grammar, binaries);
  };
  const reader = loaded.get(grammar) ?? load();
  loaded.set(grammar, reader);
  reader.catch(() => loaded.delete(grammar));
  return reader;
}
