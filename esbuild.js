// Bundles each entry point into dist/: node esbuild.js [--sourcemap]
const esbuild = require('esbuild');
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
const LAZY = { re2: 'src/core/regions/re2.ts' };
const lazily = loadingApart(LAZY);

// Neither code that is loaded with its bytecode nor an extension has import(), so that becomes require().
const forNode = {
  platform: 'node',
  target: 'node20',
  supported: { 'dynamic-import': false },
  plugins: [lazily],
};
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
    plugins: [lazily, withoutChildProcesses],
  },
  { ...smallest, entryPoints: { extension: 'src/extension.ts' }, plugins: [lazily, requiringVscodeOnce] },
  { ...smallest, entryPoints: LAZY },
  {
    entryPoints: { browser: 'src/browser.ts' },
    platform: 'browser',
    format: 'cjs',
    plugins: [requiringVscodeOnce],
  },
  { entryPoints: { 'browser-worker': 'src/editor/worker/web-worker.ts' }, platform: 'browser' },
  {
    entryPoints: ['src/webview/**/main.ts', 'src/webview/**/main.css'],
    outbase: 'src/webview',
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
