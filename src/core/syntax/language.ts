import { extensionOf, plainName, type Context } from '../context';
import type { Syntax } from './layout/syntax';
import { SYNTAXES } from './layout/syntaxes';

/** For each syntax, its language identifiers, file extensions and whole file names. */
const NAMES: Record<keyof typeof SYNTAXES, string> = {
  // keep-sorted start
  ada: 'ada adb ads vhdl vhd applescript',
  assembly: 'asm nasm assembly ahk autohotkey llvm',
  basic: 'vb vba vbs vbscript bas',
  batch: 'bat cmd',
  bibtex: 'bibtex bib',
  c: 'c h cpp cc cxx hh hpp hxx ino cuda-cpp cu csharp cs java objective-c objective-cpp m mm thrift solidity sol verilog systemverilog sv glsl hlsl wgsl shaderlab metal vala apex',
  changelog: 'changelog changes news history',
  cmake: 'cmake',
  css: 'css scss less sass stylus styl postcss',
  dart: 'dart',
  dockerfile: 'dockerfile containerfile',
  dotenv: 'dotenv env',
  elixir: 'elixir ex exs',
  erlang: 'erlang erl hrl matlab octave prolog',
  fortran: 'fortran fortranfreeform f90 f95 f03',
  gettext: 'gettext po pot',
  graphql: 'graphql graphqls gql',
  groovy: 'groovy gradle jenkinsfile',
  haskell: 'haskell hs elm purescript purs idris lean',
  hosts: 'hosts',
  ignore: 'ignore',
  ini: 'ini',
  javascript: 'javascript javascriptreact typescript typescriptreact js jsx mjs cjs ts tsx mts cts',
  json: 'json jsonl ndjson',
  jsonc: 'jsonc json5 snippets code-snippets code-workspace',
  kotlin: 'kotlin kt kts',
  lisp: 'clojure clj cljs cljc edn lisp commonlisp el elisp scheme scm racket rkt fennel fnl',
  lua: 'lua luau rockspec',
  make: 'makefile gnumakefile make mk mak just justfile',
  markdown: 'markdown md mdx',
  markup:
    'html htm xml xsl svg xaml csproj vue svelte astro razor cshtml handlebars hbs twig jinja erb ejs liquid',
  nix: 'nix',
  ocaml: 'ocaml ml mli sml',
  owners: 'codeowners gitattributes',
  php: 'php',
  plain: '',
  properties: 'cfg properties editorconfig npmrc gitconfig gitmodules service desktop',
  proto: 'proto proto3',
  python: 'python py pyi pyx starlark bzl bazel gdscript gd nim meson',
  requirements: 'pip-requirements',
  scala: 'scala sc sbt',
  script:
    'shellscript sh bash zsh ksh fish bashrc zshrc ruby rb rake gemfile rakefile gemspec podfile podspec brewfile vagrantfile crystal cr perl pl pm raku r powershell ps1 psm1 terraform tf hcl julia jl coffeescript coffee tcl awk nginx',
  sql: 'sql psql pgsql mysql plsql',
  swift:
    'swift go rust rs fsharp fs fsx pascal pas haxe hx odin gleam rescript jsonnet libsonnet cue bicep prisma',
  tex: 'latex tex sty',
  toml: 'toml',
  vim: 'vim viml vimrc',
  yaml: 'yaml yml dockercompose github-actions-workflow',
  zig: 'zig',
  // keep-sorted end
};

/** Files that their extension does not tell, or to which VS Code gives a language that is too wide. */
const FILES: readonly (readonly [RegExp, keyof typeof SYNTAXES])[] = [
  [/(?:^|\.)[\w-]*ignore$/, 'ignore'],
  [/^(?:codeowners|\.gitattributes)$/, 'owners'],
  [/^\.env\b|\.env$/, 'dotenv'],
  [/^(?:changelog|changes|news|history)\.txt$/, 'changelog'],
  [/(?:requirements|constraints)[\w.-]*\.(?:txt|in)$/, 'requirements'],
  [/^hosts\.txt$/, 'hosts'],
  [/^(?:docker|container)file\./, 'dockerfile'],
  [/^makefile\./, 'make'],
  [/^cmakelists\.txt$/, 'cmake'],
  [/^go\.(?:mod|work)$/, 'swift'],
];

/** The document's language decides; where that is plain text, unknown, "properties" or shell, the file's name does. */
export function syntaxOf(context: Context): Syntax {
  const stated = syntaxNamed(context.language);
  if (stated && stated !== SYNTAXES.properties && context.language !== 'shellscript') return stated;
  const name = plainName(context);
  const family = FILES.find(([pattern]) => pattern.test(name))?.[1];
  return (family && SYNTAXES[family]) ?? stated ?? syntaxNamed(extensionOf(context)) ?? SYNTAXES.plain;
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
