// The library's types: the declarations of src/index.ts and of what they refer to, and of nothing else.
const path = require('node:path');
const ts = require('typescript');
const { root, writeFiles } = require('./project');

const source = path.join(root, 'src');

/** The declarations of every module that the library runs, by path under src. */
function declareAll() {
  const { config } = ts.readConfigFile(path.join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const program = ts.createProgram([path.join(source, 'index.ts')], {
    ...options,
    noEmit: false,
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    stripInternal: true,
  });
  const declarations = new Map();
  const { diagnostics } = program.emit(undefined, (file, text) =>
    declarations.set(path.relative(source, file), text),
  );
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
  return declarations;
}

function writeDeclarations() {
  const declarations = declareAll();
  const reached = {};
  const visit = (file) => {
    if (file in reached || !declarations.has(file)) return;
    reached[file] = declarations.get(file);
    for (const { fileName } of ts.preProcessFile(reached[file]).importedFiles) {
      const imported = path.join(path.dirname(file), fileName);
      visit(`${imported}.d.ts`);
      visit(path.join(imported, 'index.d.ts'));
    }
  };
  visit('index.d.ts');
  writeFiles(path.join(root, 'dist/types'), reached);
}

module.exports = { writeDeclarations };
