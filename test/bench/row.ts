// What a row of the table is, and the checks that rows share.
import assert from 'node:assert/strict';
import { createReadStream } from 'node:fs';
import { createInterface } from 'node:readline';
import { generated } from './inputs';
import { shell, type Contender } from './measure';

/** `lines` scales a count of lines from the standard size to the one asked for. */
type Inputs = (lines: (count: number) => number) => string[];

export interface Row {
  /** For the command line. */
  id: string;
  work: string;
  inputs: Inputs;
  /** Where the peer is Riffle itself, on other input. */
  peerInputs?: Inputs;
  /** Riffle's arguments, before the inputs. */
  args: string;
  /** Ways to run the peer, of which the fastest counts. Throws if the peer cannot be had. */
  peers(): Contender[];
  /** Throws unless Riffle's result is right. By default it must be the same bytes as the peer's. */
  agree?(ours: string, theirs: string, input: string): unknown;
}

export const made =
  (kind: string, count: number): Inputs =>
  (lines) => [generated(kind, lines(count))];

/** Whether a shell command makes the same of two files. */
export const sameAfter = (command, first, second) =>
  shell(`[ "$(< "$1" ${command} | cksum)" = "$(< "$2" ${command} | cksum)" ]`, first, second);

export const sameLines = (first, second) => sameAfter('sort', first, second);

export const linesOf = (file) => createInterface(createReadStream(file));

/** The C library weighs spaces and accents in its own way, so the order is held to the collator. */
export const collated = (locale) => async (ours, _, input) => {
  sameLines(ours, input);
  const { compare } = new Intl.Collator(locale);
  let previous = '';
  for await (const line of linesOf(ours)) assert.ok(compare(previous, (previous = line)) <= 0);
};
