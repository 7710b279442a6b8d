import { extensionOf, plainName, type Context } from '../context';
import type { Syntax } from './layout/syntax';
import { SYNTAXES } from './layout/syntaxes';

/** For each syntax, its language identifiers, file extensions and whole file names. */
const NAMES: Record<keyof typeof SYNTAXES, string> = {
  c: 'c h cpp cc hpp csharp cs java kotlin kt kts scala swift go rust rs groovy gradle objective-c proto proto3 zig',
  css: 'css scss less postcss',
  script:
    'shellscript sh bash zsh ruby rb gemfile perl pl r powershell ps1 dockerfile makefile terraform tf hcl elixir ex exs julia jl nix cmake graphql',
  javascript: 'javascript javascriptreact typescript typescriptreact js jsx mjs cjs ts tsx mts cts dart',
  php: 'php',
  json: 'json jsonc json5 jsonl ndjson snippets code-snippets code-workspace',
  python: 'python py pyi starlark bzl',
  sql: 'sql haskell hs elm',
  lua: 'lua',
  lisp: 'clojure clj edn lisp el scheme scm',
  tex: 'latex tex bibtex bib',
  yaml: 'yaml yml dockercompose github-actions-workflow',
  toml: 'toml',
  ini: 'ini cfg properties dotenv env editorconfig npmrc gitconfig',
  ignore: 'ignore gitignore dockerignore npmignore vscodeignore prettierignore eslintignore',
  markdown: 'markdown md mdx',
  markup: 'html htm xml svg xaml csproj',
  plain: '',
};

/** The document's language decides; where that is plain text or unknown, the file's name does. */
export function syntaxOf(context: Context): Syntax {
  const name = plainName(context).startsWith('.env.') ? 'env' : extensionOf(context);
  return syntaxNamed(context.language) ?? syntaxNamed(name) ?? SYNTAXES.plain;
}

function syntaxNamed(name: string | undefined): Syntax | undefined {
  const families = Object.keys(NAMES) as (keyof typeof NAMES)[];
  const family = name && families.find((candidate) => NAMES[candidate].split(' ').includes(name));
  return family ? SYNTAXES[family] : undefined;
}

/** `tsv`, `csv` or undefined, by the file's name or the document's language. */
export function tableKindOf(context: Context): 'csv' | 'tsv' | undefined {
  const byName = /\.([ct]sv)$/.exec(plainName(context))?.[1];
  return (byName ?? /^[ct]sv/.exec(context.language ?? '')?.[0]) as 'csv' | 'tsv' | undefined;
}
