import assert from 'node:assert/strict';
import code from '../cases/editor-code.jsonl';
import lines from '../cases/editor.jsonl';
import { parseCases } from '../support/cases';
import { closeAll, marked, open, run, unmarked } from './support/documents';
import { MORE_CASES } from './support/more-cases';

for (const [ending, eol] of Object.entries({ LF: '\n', CRLF: '\r\n' })) {
  describe(`editor cases with ${ending}`, () => {
    after(closeAll);

    for (const { name, language, file, text, command, options, expect = unmarked(text), error } of [
      ...parseCases(lines),
      ...parseCases(code),
      ...MORE_CASES,
    ]) {
      const ended = (text) => text.replace(/\r?\n/g, eol);
      it(name, async () => {
        const editor = await open(ended(text), language, file);
        const before = unmarked(ended(text));
        if (error) {
          await assert.rejects(run(command, options), ({ message }) => new RegExp(error).test(message));
          assert.equal(editor.document.getText(), before);
          return;
        }
        await run(command, ...(options ? [options] : []));
        assert.equal(expect.includes('«') ? await marked(editor) : editor.document.getText(), ended(expect));
        if (editor.document.getText() === before) return;
        await run('undo');
        assert.equal(editor.document.getText(), before, 'one undo step');
      });
    }
  });
}
