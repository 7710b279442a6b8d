import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import {
  DEFAULTS,
  EDITOR_SORT_RULES,
  FILE_RULES,
  KEY_RULES,
  MERGE_MODES,
} from '../../../src/core/options/options';
import { validate } from '../../../src/core/options/validate';

const inProject = (file) => path.join(__dirname, '../../..', file);
const read = (file) => readFileSync(inProject(file), 'utf8');

const strings = JSON.parse(read('package.nls.json'));
const { contributes, capabilities } = JSON.parse(read('package.json'));
const settings = Object.assign({}, ...contributes.configuration.map(({ properties }) => properties));
const preset = settings['riffle.presets'].additionalProperties.properties;
const RULES = { ...EDITOR_SORT_RULES, ...FILE_RULES };
const manual = read('docs/commands.md');

const sorted = (values) => [...values].sort();

/** The rows of the first table under a heading of the manual, without their backticks. */
function tableUnder(heading) {
  const [table] = /(^\|.*\n)+/m.exec(manual.slice(manual.indexOf(`## ${heading}\n`)));
  const rows = table.trim().split('\n').slice(2);
  return rows.map((row) =>
    row
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim().replace(/`|\[|\]\(.*\)/g, '')),
  );
}

function assertSchema(properties, rules) {
  assert.deepEqual(sorted(Object.keys(properties)), sorted(Object.keys(rules)));
  for (const [name, schema] of Object.entries(properties)) {
    const values = schema.enum?.filter((value) => value !== null);
    assert.deepEqual(values && sorted(values), rules[name].values && sorted(rules[name].values), name);
    assert.ok(schema.markdownDescription, name);
    assert.equal(schema.enumDescriptions?.length ?? schema.enum?.length, schema.enum?.length, name);
  }
}

describe('the manifest', () => {
  it('has a setting for every option but those of a single sort', () => {
    const options = Object.entries(settings).map(([id, schema]) => [id.replace('riffle.', ''), schema]);
    const { order, keys, list, recursive, footer } = preset;
    assertSchema(
      {
        ...Object.fromEntries(options.filter(([name]) => !/^presets|^keepSorted/.test(name))),
        order,
        keys,
        list,
        recursive,
        footer,
      },
      RULES,
    );
  });

  it('has the defaults of the code, but detects the order', () => {
    for (const [name, value] of Object.entries({ ...DEFAULTS, by: 'auto' })) {
      if (name !== 'order' && name !== 'mode') assert.equal(settings[`riffle.${name}`].default, value, name);
    }
  });

  it('completes every option in a preset', () => {
    assertSchema(preset, RULES);
    assertSchema(preset.keys.items.properties, KEY_RULES);
  });

  it('keeps the temp folder from a workspace that is not trusted', () => {
    assert.deepEqual(capabilities.untrustedWorkspaces.restrictedConfigurations, ['riffle.tmp']);
  });

  it('uses every string of package.nls.json, and no other', () => {
    const used = [...read('package.json').matchAll(/"%([\w.-]+)%"/g)].map(([, key]) => key);
    assert.deepEqual(sorted(new Set(used)), sorted(Object.keys(strings)));
  });

  it('refers only to commands and files that there are', () => {
    const declared = contributes.commands.map(({ command }) => command);
    for (const { command } of [...Object.values(contributes.menus).flat(), ...contributes.keybindings]) {
      if (command) assert.ok(declared.includes(command), command);
    }
    for (const { media } of contributes.walkthroughs[0].steps)
      assert.ok(existsSync(inProject(media.markdown)));
  });
});

describe('docs/commands.md', () => {
  it('lists every command with its title and key', () => {
    const declared = contributes.commands.map(({ command, title }) => [
      command,
      strings[title.slice(1, -1)],
      contributes.keybindings.find((binding) => binding.command === command)?.key ?? '',
    ]);
    const listed = tableUnder('Commands').map(([command, title, key]) => [command, title, key.toLowerCase()]);
    assert.deepEqual(listed, declared);
  });

  it('lists every setting with its default', () => {
    assert.deepEqual(
      tableUnder('Settings').map(([id, value]) => [id, JSON.parse(value)]),
      Object.entries(settings).map(([id, schema]) => [id, schema.default]),
    );
  });

  it('lists every merge mode', () => {
    assert.deepEqual(
      tableUnder('Merging').map(([, mode]) => mode),
      MERGE_MODES,
    );
  });

  it('shows bindings and presets that are valid', () => {
    const [bindings, example] = [...manual.matchAll(/```json\n(.*?)```/gs)].map(([, json]) =>
      JSON.parse(json),
    );
    const shown = [
      ...bindings.flatMap(({ args }) => args ?? []),
      ...Object.values(example['riffle.presets']),
    ];
    for (const options of shown) assert.deepEqual(validate(options, RULES), options);
  });
});
