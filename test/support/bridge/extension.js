// Runs the functions that a test sends, one JSON message a line, and answers with their results.
const net = require('node:net');
const readline = require('node:readline');
const vscode = require('vscode');

/** tsx wraps the inner functions of a test's source in calls to `__name`. */
const compile = (source) => new Function('__name', `return ${source}`)((inner) => inner);

exports.activate = () => {
  const socket = net.connect(process.env.RIFFLE_TEST_BRIDGE);
  readline.createInterface(socket).on('line', async (line) => {
    const { id, source, args } = JSON.parse(line);
    try {
      socket.write(`${JSON.stringify({ id, value: await compile(source)(vscode, ...args) })}\n`);
    } catch (error) {
      socket.write(`${JSON.stringify({ id, error: String(error?.message ?? error) })}\n`);
    }
  });
};
