// esbuild plugins that shorten the start.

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

module.exports = { requiringVscodeOnce, withoutChildProcesses };
