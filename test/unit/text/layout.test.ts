import assert from 'node:assert/strict';
import fc from 'fast-check';
import { LAYOUT_SAMPLES } from './layout-samples';
import { check, oneStep, soup } from './support';

/** Sorts as the editor does: the selection between « and », the list at «», or else the whole text. */
function sortMarked(marked: string, name: string, options = {}) {
  const [above, selected, below = ''] = marked.split(/[«»]/);
  const whole = marked.replace(/[«»]/g, '');
  if (selected === undefined) return oneStep(whole, { name, scope: 'document' }, options);
  if (selected === '')
    return oneStep(whole, { name, scope: { kind: 'cursor', offset: above.length, level: 0 } }, options);
  const context = { name, within: { text: whole, start: above.length } };
  const { text, summary } = oneStep(selected, context, options);
  return { text: above + text + below, summary };
}

describe('languages and formats without a grammar', () => {
  for (const [file, samples] of Object.entries(LAYOUT_SAMPLES)) {
    for (const [name, text, sorted = text.replace(/[«»]/g, '')] of samples) {
      it(`${file}: ${name}`, () => {
        assert.equal(sortMarked(text, file).text, sorted);
        assert.equal(sortMarked(text.replaceAll('\n', '\r\n'), file).text, sorted.replaceAll('\n', '\r\n'));
      });
    }
  }

  it('keeps a definition above its use when descending too', () => {
    assert.equal(sortMarked('A=1\nZ=$A\nM=2\n', '.env', { order: 'desc' }).text, 'M=2\nA=1\nZ=$A\n');
  });

  it('says what to select where the cursor is in no list', () => {
    assert.match(sortMarked('f(b«», a)\n', 'a.kt').summary.notes.join(), /select the lines/);
  });

  it('sorts the selected members of an enum that counts, with a warning', () => {
    const { text, summary } = sortMarked('enum class E {\n«  Z,\n  A;\n»}\n', 'a.kt');
    assert.equal(text, 'enum class E {\n  A,\n  Z;\n}\n');
    assert.match(summary.notes.join(), /values changed/);
  });

  it('loses and invents no character, wherever the cursor or the selection is', () => {
    const text = soup([
      ...'ab,;(){}[]"#=<>\\ ',
      '\n',
      '\n',
      '\n  ',
      ',\n',
      '//',
      'import ',
      '<script>\n',
      '</script>',
      '1. ',
    ]);
    const files = fc.constantFrom(...Object.keys(LAYOUT_SAMPLES));
    const characters = (some) => [...some.replace(/[«»]/g, '')].sort().join('');
    const property = fc.property(
      text,
      text,
      text,
      fc.boolean(),
      files,
      (above, middle, below, selects, file) => {
        const marked = selects ? `${above}\n«${middle}\n»${below}\n` : `${above}«»${middle}${below}\n`;
        assert.equal(characters(sortMarked(marked, file).text), characters(marked));
      },
    );
    check(property, 2000);
  });
});
