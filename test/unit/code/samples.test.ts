import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { disorderIn, press } from './support';

const samples = readFileSync(`${__dirname}/samples.txt`, 'utf8').split(/^== /m).slice(1);

describe('code', () => {
  for (const sample of samples) {
    const [, file, name, json = '{}', body] = /^(\S+): (.*?)(?: (\{".*))?\n([^]*)/.exec(sample);
    const [marked, expected = marked.replace(/[«»‸]/g, '')] = body.split(/^--\n/m);
    const options = JSON.parse(json);

    it(`${file}: ${name}`, async () => {
      for (const ending of ['\n', '\r\n']) {
        const { text } = await press(file, marked.replaceAll('\n', ending), options);
        assert.equal(text, expected.replaceAll('\n', ending));
      }
      if (!/[«‸]/.test(marked)) assert.equal(await disorderIn(file, expected, options), undefined);
    });
  }
});
