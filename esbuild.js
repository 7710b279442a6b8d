// Bundles each entry point into dist/: node esbuild.js [--sourcemap]
const esbuild = require('esbuild');
const { copyGrammars } = require('./scripts/lib/grammars');
const { buildKernel } = require('./scripts/lib/kernel');
const { writeNotices } = require('./scripts/lib/notices');
const { loadingApart, requiringVscodeOnce, withoutChildProcesses } = require('./scripts/lib/plugins');
const { node } = require('./scripts/lib/programs');

const shared = {
  absWorkingDir: __dirname,
  bundle: true,
  outdir: 'dist',
  logLevel: 'warning',
  metafile: true,
  // Inlines constants, which the hot loops would otherwise load, and leaves less to parse at start-up.
  minifySyntax: true,
  minifyWhitespace: true,
  lineLimit: 200,
  sourcemap: process.argv.includes('--sourcemap'),
};

/** Big modules that `import()` loads on first use. In Node each is a bundle of its own. */
const LAZY = { re2: 'src/core/regions/re2.ts', readers: 'src/core/syntax/readers.ts' };
const EDITOR = { editor: 'src/editor/in-node.ts' };
const lazily = loadingApart({ ...LAZY, ...EDITOR });

// Neither code that is loaded with its bytecode nor an extension has import(), so that becomes require().
const forNode = {
  platform: 'node',
  target: 'node20',
  supported: { 'dynamic-import': false },
  plugins: [lazily],
};
/** Someone waits while these load, and nobody reads their stack traces. */
const smallest = { ...forNode, minifyIdentifiers: true };

// tree-sitter's loader looks for its files in the way of each host. It is handed them, so it is shown no host.
const hostless = {
  external: ['fs', 'fs/promises', 'module', 'path', 'url'],
  define: { process: 'undefined', document: '{}', define: 'undefined' },
};
const forWebWorker = { ...hostless, platform: 'browser' };

const bundles = [
  {
    ...forNode,
    entryPoints: {
      cli: 'src/cli.ts',
      index: 'src/index.ts',
      worker: 'src/worker.ts',
      'code-pages': 'src/files/encoding/code-pages.ts',
      'editor-worker': 'src/editor/worker/node-worker.ts',
    },
  },
  {
    ...smallest,
    entryPoints: { command: 'src/cli/main.ts', tasks: 'src/files/workers/worker.ts' },
    // For src/bytecode.ts to call. Wrapping it there would copy the whole text.
    banner: { js: '(function (module, require, __filename) {' },
    footer: { js: '})' },
    plugins: [lazily, withoutChildProcesses],
  },
  {
    ...smallest,
    entryPoints: { extension: 'src/extension.ts', ...EDITOR },
    plugins: [lazily, requiringVscodeOnce],
  },
  { ...smallest, ...hostless, entryPoints: LAZY },
  {
    ...forWebWorker,
    entryPoints: { browser: 'src/browser.ts' },
    format: 'cjs',
    plugins: [requiringVscodeOnce],
  },
  { ...forWebWorker, entryPoints: { 'browser-worker': 'src/editor/worker/web-worker.ts' } },
  {
    entryPoints: ['src/webview/**/main.ts', 'src/webview/**/main.css'],
    outbase: 'src/webview',
    outdir: 'dist/webview',
    platform: 'browser',
  },
];

async function build() {
  await buildKernel();
  const results = await Promise.all(bundles.map((bundle) => esbuild.build({ ...shared, ...bundle })));
  writeNotices([...results.flatMap(({ metafile }) => Object.keys(metafile.inputs)), ...copyGrammars()]);
  node(['scripts/lib/bytecode.js']);
}

build().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
