// Compiles the kernel's AssemblyScript into a module that holds its bytes, so that every bundle,
// the browser's too, carries it without reading a file.
const fs = require('node:fs');
const path = require('node:path');

const folder = path.join(__dirname, '..', '..', 'src', 'core', 'kernel');
const sources = path.join(folder, 'assembly');
const target = path.join(folder, 'binary.js');
const FLAGS = ['-O3', '--runtime', 'stub', '--enable', 'simd', '--noAssert', '--use', 'abort='];

function isFresh() {
  if (!fs.existsSync(target)) return false;
  const built = fs.statSync(target).mtimeMs;
  const inputs = [__filename, ...fs.readdirSync(sources).map((name) => path.join(sources, name))];
  return inputs.every((input) => fs.statSync(input).mtimeMs < built);
}

async function buildKernel() {
  if (isFresh()) return;
  const { default: asc } = await import('assemblyscript/asc');
  let binary;
  const { error, stderr } = await asc.main(
    ['index.ts', '--baseDir', sources, '--outFile', 'kernel.wasm', ...FLAGS],
    {
      writeFile: (_, contents) => void (binary = Buffer.from(contents)),
    },
  );
  if (error) throw new Error(`The kernel does not compile.\n${stderr}`);
  fs.writeFileSync(target, `export const kernelBytes = () => new Uint8Array([${binary.join()}]);\n`);
}

module.exports = { buildKernel };
