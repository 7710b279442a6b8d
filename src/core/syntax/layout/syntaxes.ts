import { FORMATS } from './formats';
import { PROGRAMS } from './programs';
import type { Syntax } from './syntax';

export const SYNTAXES = { ...PROGRAMS, ...FORMATS };

const SAMPLE_SIZE = 16 * 1024;
const HOST_LINE = /^((?:\d+\.){3}\d+|[\da-f]*:[\w:%]+)(?:[ \t]+[\w.-]+)+\s*(?:#.*)?$/;

/** A comment after a blank line, above two variables. */
const HEADED_GROUP = /\n\r?\n#.*\r?\n(?:#.*\r?\n){0,9}\w.*\r?\n\w/;
const GROUPED_VARIABLES: Syntax = { ...SYNTAXES.dotenv, hasGroups: true };

/**
 * What a text shows itself to be. One of no known language may be a script, a catalogue of messages or a hosts file,
 * and the variables of a .env file may stand in groups.
 */
export function apparentSyntax(text: string, stated: Syntax): Syntax {
  if (stated === SYNTAXES.dotenv && HEADED_GROUP.test(text)) return GROUPED_VARIABLES;
  if (stated !== SYNTAXES.plain) return stated;
  if (text.startsWith('#!')) return SYNTAXES.script;
  const sample = text.slice(0, text.lastIndexOf('\n', SAMPLE_SIZE) + 1);
  if (/^msgid "/m.test(sample) && /^msgstr\b/m.test(sample)) return SYNTAXES.gettext;
  const lines = sample.match(/^[^#\s].*/gm) ?? [];
  const addresses = lines.map((line) => HOST_LINE.exec(line)?.[1]);
  // A list of different addresses is data, which may be of any size.
  const isBlocklist = !addresses.includes(undefined) && 2 * new Set(addresses).size <= lines.length;
  return isBlocklist && lines.length > 0 ? SYNTAXES.hosts : SYNTAXES.plain;
}
