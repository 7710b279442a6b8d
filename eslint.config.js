const js = require('@eslint/js');
const globals = require('globals');
const typescript = require('typescript-eslint');

/** Imports point one way: editor and cli -> files -> core. */
const layer = (files, group, message) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns: [{ group, message }] }] },
});

module.exports = typescript.config(
  { ignores: ['dist', '.cache', '.vscode-test', 'media/samples', 'src/core/kernel/binary.js'] },
  js.configs.recommended,
  typescript.configs.strict,
  { rules: { eqeqeq: 'error' } },
  {
    files: ['src/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/consistent-type-imports': ['error', { fixStyle: 'inline-type-imports' }],
    },
  },
  {
    files: ['**/*.js'],
    languageOptions: { sourceType: 'commonjs', globals: globals.node },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  layer(
    ['src/core/**', 'src/webview/**'],
    ['vscode', 'node:*', '**/files/**', '**/editor/**', '**/cli/**'],
    'core knows no host.',
  ),
  {
    files: ['src/core/**', 'src/webview/**'],
    rules: { 'no-restricted-globals': ['error', 'Buffer', 'process'] },
  },
  layer(['src/files/**'], ['vscode', '**/editor/**', '**/cli/**'], 'files serves every front end alike.'),
  layer(['src/cli/**'], ['vscode', '**/editor/**'], 'The command runs without the editor.'),
  layer(['src/editor/**'], ['**/cli/**'], 'The editor runs without the command.'),
);
