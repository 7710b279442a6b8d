/**
 * By file name: [what it shows, the text, the text after Sort Ascending]. A selection stands between « and », and a
 * cursor at «». Without either the whole file is sorted. Without a result, nothing may change.
 */
export const LAYOUT_SAMPLES: Record<string, [name: string, text: string, sorted?: string][]> = {
  '.gitignore': [
    ['groups keep their headings', '# z\nd\nc\n\n# y\nb\n# why\na\n', '# z\nc\nd\n\n# y\n# why\na\nb\n'],
    ['an exception follows what it undoes', 'z/*\n!z/keep\na\n', 'a\nz/*\n!z/keep\n'],
    [
      'nothing that an exception could undo passes it',
      '*.log\nm\n!keep.log\nkeep.*\n',
      '*.log\nm\n!keep.log\nkeep.*\n',
    ],
  ],
  CODEOWNERS: [
    ['the last match still wins', '* @all\n/z/ @z\n/z/a/ @a\n/b/ @b\n', '* @all\n/b/ @b\n/z/ @z\n/z/a/ @a\n'],
  ],
  hosts: [
    [
      'by name, in groups',
      '# ads\n0.0.0.0 z.example\n0.0.0.0  a.example\n\n0.0.0.0 0.example\n',
      '# ads\n0.0.0.0  a.example\n0.0.0.0 z.example\n\n0.0.0.0 0.example\n',
    ],
  ],
  '.env': [
    ['a variable stays above its use', 'Z=1\nA=${Z}/x\nM=2\n', 'M=2\nZ=1\nA=${Z}/x\n'],
    [
      'by name, with values of several lines',
      'export B="1\nA=2"\nA_B=3\nA=4\n',
      'A=4\nA_B=3\nexport B="1\nA=2"\n',
    ],
    ['groups keep their headings', '# z\nD=1\nC=1\n\n# y\nB=1\nA=1\n', '# z\nC=1\nD=1\n\n# y\nA=1\nB=1\n'],
    ['a comment on one variable goes along', '# b\nB=1\n\n# a\nA=1\n', '# a\nA=1\n\n# b\nB=1\n'],
    ['the last of a name still wins', 'B=2\nB=1\nA=0\n', 'A=0\nB=2\nB=1\n'],
  ],
  'requirements.txt': [
    ['options stay', 'z\ny\n-r base.txt\nb-c==1\nb==2\n', 'y\nz\n-r base.txt\nb==2\nb-c==1\n'],
    [
      'hashes and origins go along',
      'b==1 \\\n    --hash=sha256:00\n    # via z\na==1\n',
      'a==1\nb==1 \\\n    --hash=sha256:00\n    # via z\n',
    ],
  ],
  'de.po': [
    ['the header stays under a licence', '# Copyright Z\nmsgid ""\nmsgstr "z"\n\nmsgid "!"\nmsgstr ""\n'],
    [
      'by msgid, under the header',
      'msgid ""\nmsgstr ""\n"Language: de\\n"\n\n#: a.c\nmsgid "z"\nmsgstr "a"\n\nmsgctxt "x"\nmsgid "b"\nmsgid_plural "bs"\nmsgstr[0] ""\n"c"\n',
      'msgid ""\nmsgstr ""\n"Language: de\\n"\n\nmsgctxt "x"\nmsgid "b"\nmsgid_plural "bs"\nmsgstr[0] ""\n"c"\n\n#: a.c\nmsgid "z"\nmsgstr "a"\n',
    ],
  ],
  CHANGELOG: [
    [
      'sections by version',
      '1.10.0\n------\n- b\n- a\n\n1.9.0\n-----\n- c\n',
      '1.9.0\n-----\n- c\n\n1.10.0\n------\n- b\n- a\n',
    ],
    [
      'sections by date',
      '2026-02-01, Version 2.0\n\nSince 1.0:\n\n* b\n\n2025-03-01, Version 1.0\n\n* a\n',
      '2025-03-01, Version 1.0\n\n* a\n\n2026-02-01, Version 2.0\n\nSince 1.0:\n\n* b\n',
    ],
  ],
  'steps.txt': [
    ['numbers that count stay in their places', '9. pear\n10. apple\n', '9. apple\n10. pear\n'],
    ['other numbers are the key', '2. apple\n1. pear\n', '1. pear\n2. apple\n'],
  ],
  'a.ini': [
    [
      'the keys of the section at the cursor',
      '[z]\nb=1«»\na=2\n[y]\nd=1\nc=2\n',
      '[z]\na=2\nb=1\n[y]\nd=1\nc=2\n',
    ],
    ['whole sections', '[z]\nb=1\na=2\n\n[y]\nd=1\n', '[y]\nd=1\n\n[z]\nb=1\na=2\n'],
  ],
  '.editorconfig': [['globs keep their order', '[*]\nb=1\n\n[*.md]\nb=2\n\n[*.c]\nb=3\n']],
  'a.properties': [
    ['a licence stays on top', '# Copyright Z\n# Terms.\nb=1\na=2\n', '# Copyright Z\n# Terms.\na=2\nb=1\n'],
    ['a continued value', 'b=1,\\\n0\n# why\na=2\n', '# why\na=2\nb=1,\\\n0\n'],
  ],
  Makefile: [
    [
      'a list that starts on the first line',
      'SRC = c.c \\\n\tb.c«» \\\n\ta.c\n',
      'SRC = a.c \\\n\tb.c \\\n\tc.c\n',
    ],
    ['the end of a list', 'SRC = \\\n«\tb.c \\\n\ta.c\n»all:\n', 'SRC = \\\n\ta.c \\\n\tb.c\nall:\n'],
    ['a variable stays above its use', '«Z := 1\nA := $(Z)\nM := 2\n»', 'M := 2\nZ := 1\nA := $(Z)\n'],
    ['a recipe is no list', 'all:\n\tz«»\n\ta\n'],
    ['rules stay', 'z:\n\tb\na:\n\tc\n'],
  ],
  Dockerfile: [
    [
      'packages',
      'FROM x\nRUN apt-get install -y \\\n    z«» \\\n    a \\\n && rm -r x\n',
      'FROM x\nRUN apt-get install -y \\\n    a \\\n    z \\\n && rm -r x\n',
    ],
    ['variables', 'FROM x\nENV Z=1 \\\n    A=2«»\n', 'FROM x\nENV A=2 \\\n    Z=1\n'],
    ['the arguments of other commands', 'FROM x\nRUN git remote add \\\n    z«» \\\n    a\n'],
    ['a command is no list', 'FROM x\nCMD ["z«»", "a"]\n'],
    ['instructions stay', 'FROM x\nWORKDIR /\nRUN z\nCOPY a b\n'],
  ],
  'a.sql': [
    [
      'rows, and the semicolon after the last',
      'INSERT INTO t VALUES\n«  (2, 2),\n  (1, 1);\n»',
      'INSERT INTO t VALUES\n  (1, 1),\n  (2, 2);\n',
    ],
    [
      'columns above constraints',
      'CREATE TABLE t (\n«  z INT,\n  a INT,\n  PRIMARY KEY (z)\n»);\n',
      'CREATE TABLE t (\n  a INT,\n  z INT,\n  PRIMARY KEY (z)\n);\n',
    ],
    [
      'statements with their clauses',
      '«SELECT z\nFROM t\nWHERE x;\nSELECT a\nFROM u;\n»',
      'SELECT a\nFROM u;\nSELECT z\nFROM t\nWHERE x;\n',
    ],
    ['the values of IN', "SELECT 1 WHERE x IN ('z'«», 'a');\n", "SELECT 1 WHERE x IN ('a', 'z');\n"],
    ['the columns of an INSERT go by position', 'INSERT INTO t (z«», a) VALUES (2, 1);\n'],
  ],
  'CMakeLists.txt': [
    [
      'files, but not the name or a keyword',
      'target_sources(z PRIVATE z.c«» a.c PUBLIC\n  y.h\n  b.h)\n',
      'target_sources(z PRIVATE a.c z.c PUBLIC\n  b.h\n  y.h)\n',
    ],
    ['the bracket stays at the end', 'set(SRC\n«  z.c # why\n  a.c)\n»', 'set(SRC\n  a.c\n  z.c) # why\n'],
    ['other arguments go by position', 'configure_file(z.h«» a.h)\n'],
  ],
  'a.kt': [
    [
      'imports and functions',
      'package p\n\nimport z.A\nimport a.Z\n\nval z = 1\nval a = 2\n\nprivate fun z() {\n}\n\n/** Doc. */\n@Test\nfun m() {\n}\n',
      'package p\n\nimport a.Z\nimport z.A\n\nval z = 1\nval a = 2\n\n/** Doc. */\n@Test\nfun m() {\n}\n\nprivate fun z() {\n}\n',
    ],
    ['a list', 'val x = listOf("z"«», "a", *y)\n', 'val x = listOf("a", "z", *y)\n'],
    ['named arguments, after positional ones', 'f(z, y, c = 1«», b = 2)\n', 'f(z, y, b = 2, c = 1)\n'],
    ['positional arguments stop the search', 'listOf(z, f(b«», a))\n'],
    [
      'markers stay',
      'listOf(\n  // keep-sorted start\n  z,«»\n  y,\n  // keep-sorted end\n  a,\n)\n',
      'listOf(\n  // keep-sorted start\n  y,\n  z,\n  // keep-sorted end\n  a,\n)\n',
    ],
    ['an enum that counts', 'enum class E(\n  val n: Int,\n) { Z(1)«», A(2) }\n'],
    ['statements', 'fun f() {\n  z()«»\n  a()\n}\n'],
    [
      'a property stays above its use',
      '«val z = 1\nprivate val a = z\nvar m = 2\n»',
      'var m = 2\nval z = 1\nprivate val a = z\n',
    ],
    [
      'else stays last',
      'when (x) {\n«  z -> 1\n  m -> 2\n  else -> 3\n»}\n',
      'when (x) {\n  m -> 2\n  z -> 1\n  else -> 3\n}\n',
    ],
  ],
  'a.swift': [
    ['a dictionary', 'let d = [\n  "z": 1,«»\n  "a": 2\n]\n', 'let d = [\n  "a": 2,\n  "z": 1\n]\n'],
    [
      'a bracket after the last member',
      'let d = f([\n«  "z": 1,\n  "a": 2])\n»',
      'let d = f([\n  "a": 2,\n  "z": 1])\n',
    ],
    ['labelled arguments go by position', 'f(z: 1«», a: 2)\n'],
  ],
  'a.lua': [
    [
      'a table with a function in it',
      't = {\n  z = function(b, a) return b, a end,«»\n  a = 1\n}\n',
      't = {\n  a = 1,\n  z = function(b, a) return b, a end\n}\n',
    ],
    ['a local function stays above its use', 'local function z()\nend\nlocal function a()\n  z()\nend\n'],
    [
      'modules',
      'local a = require "z"\nlocal z = require("a")\n',
      'local z = require("a")\nlocal a = require "z"\n',
    ],
  ],
  'a.dart': [
    [
      'imports by kind',
      "import 'b.dart';\nimport 'package:z/z.dart';\nimport 'dart:io';\n",
      "import 'dart:io';\nimport 'package:z/z.dart';\nimport 'b.dart';\n",
    ],
    ['named arguments', 'f(x, z: 1«», a: 2);\n', 'f(x, a: 2, z: 1);\n'],
    ['optional parameters go by position', 'void f([int z«» = 1, String? a]) {}\n'],
  ],
  'a.scala': [
    [
      'an import stays above one that starts with it',
      'import z.io\nimport io.File\nimport m.N\n',
      'import m.N\nimport z.io\nimport io.File\n',
    ],
    ['the names in an import', 'import x.{Z«», A, _}\n', 'import x.{A, Z, _}\n'],
    ['a bracket after the last member', 'Seq(\n«  "z",\n  "a")\n»', 'Seq(\n  "a",\n  "z")\n'],
  ],
  'a.ex': [
    ['a map', '%{z: fn b, a -> b end«», a: 2}\n', '%{a: 2, z: fn b, a -> b end}\n'],
    ['keywords stay after other values', '[:z, :y, c: 1«», b: 2]\n', '[:z, :y, b: 2, c: 1]\n'],
    ['words', '~w(z«» a)a\n', '~w(a z)a\n'],
    ['a module is no list', 'defmodule M do\n  def z, do: 1«»\n  def a, do: 2\nend\n'],
    ['a tuple', '{:ok, «»conn, :a}\n'],
    ['a pattern', '[z«», a] = x\n'],
    [
      'aliases',
      'defmodule M do\n  alias Z.A«»\n  alias B.C\nend\n',
      'defmodule M do\n  alias B.C\n  alias Z.A\nend\n',
    ],
    [
      'functions with their attributes, and clauses in their order',
      '«def z(1), do: 1\ndef z(0), do: 0\n@doc """\nA.\n"""\n@spec a() :: x\ndefp a do\n  x\n  |> f()\nend\n»',
      '@doc """\nA.\n"""\n@spec a() :: x\ndefp a do\n  x\n  |> f()\nend\ndef z(1), do: 1\ndef z(0), do: 0\n',
    ],
  ],
  'a.nix': [
    ['a list', 'with pkgs; [ z«» (f b a) "a b" ]\n', 'with pkgs; [ (f b a) "a b" z ]\n'],
    [
      'a set',
      "{\n  z = with y; ''\na }\n  '';«»\n  a = let\n    b = 1;\n  in b;\n}\n",
      "{\n  a = let\n    b = 1;\n  in b;\n  z = with y; ''\na }\n  '';\n}\n",
    ],
    ['a set on one line', '{ z = 1;«» a = 2; }\n', '{ a = 2; z = 1; }\n'],
    ['parameters', '{ z«», a ? 1, ... }: z\n', '{ a ? 1, z, ... }: z\n'],
  ],
  'a.proto': [
    [
      'fields by name',
      'message M {\n  int32 z = 1;«»\n  // Why.\n  repeated string a = 2;\n}\n',
      'message M {\n  // Why.\n  repeated string a = 2;\n  int32 z = 1;\n}\n',
    ],
    [
      'the default of an enum stays first',
      'enum E {\n  Z = 0;\n  Y = 1;«»\n  A = 2;\n}\n',
      'enum E {\n  Z = 0;\n  A = 2;\n  Y = 1;\n}\n',
    ],
  ],
  'a.graphql': [
    [
      'fields with their descriptions',
      'type T {\n  "A"\n  z: Int«»\n  """\n  Z\n  """\n  a(y: Int, x: Int): Int\n}\n',
      'type T {\n  """\n  Z\n  """\n  a(y: Int, x: Int): Int\n  "A"\n  z: Int\n}\n',
    ],
    [
      'definitions by name',
      'enum Z {\n  B\n  A\n}\n\ntype A {\n  x: Z\n}\n',
      'type A {\n  x: Z\n}\n\nenum Z {\n  B\n  A\n}\n',
    ],
  ],
  'a.vue': [
    [
      'attributes',
      '<template>\n  <x z="b a"«» :a="1 > 0" v-bind="rest" b/>\n</template>\n',
      '<template>\n  <x :a="1 > 0" z="b a" v-bind="rest" b/>\n</template>\n',
    ],
    ['the end of a tag stays', '<x\n«  z="1"\n  a="2">\n»</x>\n', '<x\n  a="2"\n  z="1">\n</x>\n'],
    [
      'options',
      '<select>\n  <option value="1">z«»</option>\n  <option value="2">a</option>\n</select>\n',
      '<select>\n  <option value="2">a</option>\n  <option value="1">z</option>\n</select>\n',
    ],
    ['content', '<div>\n  <p>z«»</p>\n  <p>a</p>\n</div>\n'],
    [
      'the imports of its script',
      "<p>z</p>\n<script>\nimport a from 'z'\nimport z from 'a'\nz()\na()\n</script>\n",
      "<p>z</p>\n<script>\nimport z from 'a'\nimport a from 'z'\nz()\na()\n</script>\n",
    ],
    [
      'an object in its script',
      '<script>\nf({\n  z: 1,«»\n  // Why.\n  a: 2\n})\n</script>\n',
      '<script>\nf({\n  // Why.\n  a: 2,\n  z: 1\n})\n</script>\n',
    ],
    [
      'a selection in its script',
      '<script>\nf({\n«  z: 1,\n  a: 2\n»})\n</script>\n',
      '<script>\nf({\n  a: 2,\n  z: 1\n})\n</script>\n',
    ],
    [
      'a rule in its style sheet',
      '<style>\np {\n  top: 0;«»\n  color: red\n}\n</style>\n',
      '<style>\np {\n  color: red;\n  top: 0\n}\n</style>\n',
    ],
    [
      'a shorthand keeps its order with what it sets',
      '<style>\np {\n  top: 0;«»\n  margin-top: 1px;\n  margin: 0;\n}\n</style>\n',
      '<style>\np {\n  margin-top: 1px;\n  margin: 0;\n  top: 0;\n}\n</style>\n',
    ],
  ],
  'a.zig': [['a tuple of arguments', 'print("{} {}", .{ z«», a });\n']],
  'a.hs': [
    ['a tuple', 'f = let x = 1 in (z«», a)\n'],
    ['the names in an import', 'import M (z«», a)\n', 'import M (a, z)\n'],
  ],
  'a.erl': [['a tuple', 'f() -> {ok, «»a}.\n']],
  'a.pl': [['words', 'use X qw(z«» a);\n', 'use X qw(a z);\n']],
};
