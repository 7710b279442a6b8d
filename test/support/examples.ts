import assert from 'node:assert/strict';
import { riffle } from './riffle';
import { stagesOf, type Step } from './transcript';

const EXIT_CODE = 'echo $?';

/** Blank lines may set the steps of a block apart. */
const trimmed = (text: string) => text.replace(/\n+$/, '');

/** A folder of files and the programs that examples may call, the same on every platform. */
class Shell {
  files: Record<string, Buffer> = {};

  async run(command: string) {
    let result = { status: 0, bytes: Buffer.alloc(0), stderr: '' };
    for (const { words, from, to } of stagesOf(command)) {
      const {
        status = 0,
        bytes,
        stderr = '',
      } = await this.call(words, from ? this.read(from) : result.bytes);
      if (to) this.files[to] = bytes;
      result = { status, bytes: to ? Buffer.alloc(0) : bytes, stderr: result.stderr + stderr };
    }
    return { ...result, stdout: result.bytes.toString() };
  }

  private read(name: string) {
    return this.files[name] ?? assert.fail(`No example has made ${name}.`);
  }

  private async call([program, ...args]: string[], input: Buffer) {
    if (program === 'echo') return { bytes: Buffer.from(`${args.join(' ')}\n`) };
    if (program === 'cat') return { bytes: Buffer.concat(args.map((name) => this.read(name))) };
    assert.equal(program, 'riffle', `Examples can call riffle, cat and echo, but not ${program}.`);
    const run = await riffle(args, { files: this.files, input });
    this.files = run.files;
    return run;
  }
}

/** Runs a page's steps in one folder, and fails where one shows other than what happens. */
export async function checkExamples(steps: Step[]) {
  const shell = new Shell();
  let lastStatus = 0;
  for (const [index, { command, shown }] of steps.entries()) {
    const assertShown = (output: string) =>
      assert.equal(`$ ${command}\n${trimmed(output)}`, `$ ${command}\n${trimmed(shown)}`);
    const newFile = /^cat ([^\s|>]+)(\s+#.*)?$/.exec(command)?.[1];

    if (command === EXIT_CODE) assertShown(String(lastStatus));
    else if (newFile && !shell.files[newFile]) shell.files[newFile] = Buffer.from(`${trimmed(shown)}\n`);
    else {
      const { status, stdout, stderr } = await shell.run(command);
      const notesMayBeLeftOut = status === 0 && trimmed(stdout) === trimmed(shown);
      if (!notesMayBeLeftOut) assertShown(stdout + stderr);
      const failureIsShown = stderr !== '' || steps[index + 1]?.command === EXIT_CODE;
      assert.ok(
        status === 0 || failureIsShown,
        `${command} exits with ${status}; show it with ${EXIT_CODE}.`,
      );
      lastStatus = status;
    }
  }
}
