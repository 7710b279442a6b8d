// The import rules of src. docs/architecture.md describes the folders.

/** The subfolders of each layer, lowest first. A folder imports only those before it. */
const ORDER = {
  src: 'core files webview library cli editor',
  'src/core':
    'kernel orders algorithms syntax units options keys batch detect document regions sort merge search ranges trace',
  'src/files': 'system encoding input output runs workers job sort merge search ranges regions view',
  'src/editor': 'workbench worker document quick-pick sorting file-support commands',
};

const forbid = (name, from, to) => ({ name, severity: 'error', from, to });

const downwardsOnly = Object.entries(ORDER).flatMap(([parent, names]) => {
  const folders = names.split(' ');
  const anyOf = (some) => `^${parent}/(${some.join('|')})/`;
  return [
    forbid(
      `${parent} lists its folders in ORDER`,
      {},
      { path: `^${parent}/[^/]+/`, pathNot: anyOf(folders) },
    ),
    ...folders
      .slice(0, -1)
      .map((folder, i) =>
        forbid(
          `${folder} imports downwards`,
          { path: anyOf([folder]) },
          { path: anyOf(folders.slice(i + 1)) },
        ),
      ),
  ];
});

module.exports = {
  forbidden: [
    ...downwardsOnly,
    { ...forbid('no cycle of folders', {}, { circular: true }), scope: 'folder' },
    forbid('no cycle of files', {}, { circular: true }),
    forbid(
      'features are independent',
      { path: '^src/editor/commands/([^/]+)/' },
      { path: '^src/editor/commands/', pathNot: '^src/editor/commands/$1/' },
    ),
    forbid('no Node in core or a page', { path: '^src/(core|webview)/' }, { dependencyTypes: ['core'] }),
    forbid('no file engine in a page', { path: '^src/webview/' }, { path: '^src/files/' }),
    forbid(
      'vscode only in the editor',
      { pathNot: '^src/(editor/|extension|browser)' },
      { path: '^vscode$|@types/vscode' },
    ),
    forbid('the editor runs without the command', { path: '^src/editor/' }, { path: '^src/cli/' }),
  ],
  options: { tsPreCompilationDeps: true, doNotFollow: { path: 'node_modules' } },
};
