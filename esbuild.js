// Bundles each entry point into dist/: node esbuild.js [--sourcemap]
const esbuild = require('esbuild');
const { buildKernel } = require('./scripts/lib/kernel');
const { writeNotices } = require('./scripts/lib/notices');
const { requiringVscodeOnce, withoutChildProcesses } = require('./scripts/lib/plugins');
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

const forNode = { platform: 'node', target: 'node20' };
/** Someone waits while these load, and nobody reads their stack traces. */
const smallest = { ...forNode, minifyIdentifiers: true };

const bundles = [
  {
    ...forNode,
    entryPoints: {
      cli: 'src/cli.ts',
      index: 'src/index.ts',
      worker: 'src/files/workers/worker.ts',
      'code-pages': 'src/files/encoding/code-pages.ts',
      'editor-worker': 'src/editor/worker/node-worker.ts',
    },
  },
  {
    ...smallest,
    entryPoints: { command: 'src/cli/main.ts' },
    // For src/cli/load.ts to call. Wrapping it there would copy the whole text.
    banner: { js: '(function (module, require, __filename) {' },
    footer: { js: '})' },
    // Code that is loaded with its bytecode has no import(), so that becomes require().
    supported: { 'dynamic-import': false },
    plugins: [withoutChildProcesses],
  },
  { ...smallest, entryPoints: { extension: 'src/extension.ts' }, plugins: [requiringVscodeOnce] },
  {
    entryPoints: { browser: 'src/browser.ts' },
    platform: 'browser',
    format: 'cjs',
    plugins: [requiringVscodeOnce],
  },
  { entryPoints: { 'browser-worker': 'src/editor/worker/web-worker.ts' }, platform: 'browser' },
  {
    entryPoints: ['src/webview/main.ts', 'src/webview/main.css'],
    outdir: 'dist/webview',
    platform: 'browser',
  },
];

async function build() {
  await buildKernel();
  writeNotices(await Promise.all(bundles.map((bundle) => esbuild.build({ ...shared, ...bundle }))));
  node(['scripts/lib/bytecode.js']);
}

build().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
