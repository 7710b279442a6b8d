// esbuild plugins that shorten the start.
const { join } = require('node:path');
const { root } = require('./project');

/** commander loads this module for subcommands that are programs. Riffle has none, and the load takes 8 ms. */
const withoutChildProcesses = {
  name: 'without-child-processes',
  setup(build) {
    build.onResolve({ filter: /^node:child_process$/ }, ({ path, importer }) =>
      importer.includes('commander') ? { path, namespace: 'empty' } : undefined,
    );
    build.onLoad({ filter: /./, namespace: 'empty' }, () => ({ contents: '' }));
  },
};

/** Left external, `vscode` would be required and copied anew by each of the fifty files that import it. */
const requiringVscodeOnce = {
  name: 'requiring-vscode-once',
  setup(build) {
    build.onResolve({ filter: /^vscode$/ }, ({ path, namespace }) =>
      namespace === 'once' ? { path, external: true } : { path, namespace: 'once' },
    );
    build.onLoad({ filter: /./, namespace: 'once' }, () => ({ contents: "export * from 'vscode';" }));
  },
};

/** Leaves an `import()` or a `require()` of one of these entry points to load that entry's own bundle. */
const loadingApart = (entryPoints) => ({
  name: 'loading-apart',
  setup(build) {
    build.onResolve({ filter: /^\./ }, ({ kind, path, resolveDir }) => {
      if (kind === 'import-statement') return undefined;
      const source = join(resolveDir, `${path}.ts`);
      const name = Object.keys(entryPoints).find((entry) => join(root, entryPoints[entry]) === source);
      return name && { path: `./${name}.js`, external: true };
    });
  },
});

module.exports = { loadingApart, requiringVscodeOnce, withoutChildProcesses };
