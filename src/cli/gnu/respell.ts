// Rewrites GNU sort's spellings as Riffle's own before the arguments are parsed, so nothing else knows of them.
import { statSync } from 'node:fs';
import { totalmem } from 'node:os';
import type { Command } from 'commander';
import { findColumn } from '../../core/detect/columns';
import { readStructure } from '../../core/detect/structure';
import { RiffleError } from '../../core/errors';
import { tableKindOf } from '../../core/syntax/language';
import { describeFile, hasStandardInput, STANDARD_INPUT, type Control } from '../../files';
import { inputsOf, parseDelimiter } from '../flags';
import { parseGnuKey, riffleKeys, type GnuKey } from './key';
import { ORDERS, REFUSED, SYNONYMS, WITH_VALUE } from './spellings';
import { argsOf, wordsOf, type Word } from './words';

const COMMANDS = ['sort', 'merge', 'find'];
/** What these mean where there is nothing to sort. */
const WITHOUT_INPUT: Record<string, string | undefined> = { '-h': '--help', '-V': '--version' };

/** `args` begin with the subcommand. */
export async function respell(args: readonly string[], riffle: Command, control: Control): Promise<string[]> {
  const command = riffle.commands.find((one) => one.name() === args[0] && COMMANDS.includes(args[0]));
  if (!command) return [...args];
  const typed = wordsOf(args.slice(1), command, WITH_VALUE);
  const operands = typed.flatMap(({ flag, value }) => (flag ? [] : (value ?? [])));
  const request = args
    .map((arg) => typed.some(({ flag }) => flag === arg) && WITHOUT_INPUT[arg])
    .find(Boolean);
  if (request && operands.length === 0 && !(args[0] === 'sort' && (await hasStandardInput(control.signal))))
    return [args[0], request];

  const words = typed.map(synonymOf);
  const flags = await withRiffleKeys(words, operands, control);
  return [args[0], ...argsOf(withRiffleOrder(flags))];
}

function synonymOf(word: Word): Word {
  const { flag, value } = word;
  const whole = flag === '--sort' ? SYNONYMS[`--${value}-sort`] : SYNONYMS[`${flag}=${value}`];
  const synonym = whole ? { flag: whole } : { flag: SYNONYMS[flag ?? ''] ?? flag, value };
  const advice = REFUSED[synonym.flag ?? ''];
  if (advice)
    throw new RiffleError('option', `GNU sort's ${argsOf([word]).join(' ')} is not supported. ${advice}`);
  const percent = (synonym.flag === '-S' || synonym.flag === '--memory') && /^(\d+)%$/.exec(value ?? '');
  return percent
    ? { ...synonym, value: String(Math.floor((totalmem() * Number(percent[1])) / 100)) }
    : synonym;
}

function orderOf({ flag }: Word): string | undefined {
  return flag?.length === 2 ? ORDERS[flag[1]] : undefined;
}

/** The value of the last use of a flag. */
function valueOf(words: readonly Word[], ...spellings: string[]): string | undefined {
  return words.findLast(({ flag = '' }) => spellings.includes(flag))?.value;
}

function withRiffleOrder(words: readonly Word[]): Word[] {
  const orders = new Set(words.flatMap((word) => orderOf(word) ?? []));
  const by = valueOf(words, '--by');
  if (orders.size > 0 && by) orders.add(by);
  if (orders.size > 1) {
    throw new RiffleError(
      'option',
      `The flags ask for both ${[...orders].join(' and ')} order. Give one --by, or an order for each key: -k 2:number.`,
    );
  }
  // Every sort is stable, and -b has gone into the keys.
  const kept = words.filter(({ flag }) => flag !== '-s' && flag !== '-b');
  return kept.map((word) => (orderOf(word) ? { flag: '--by', value: orderOf(word) } : word));
}

async function withRiffleKeys(
  words: readonly Word[],
  operands: readonly string[],
  control: Control,
): Promise<Word[]> {
  const has = (...flags: string[]): boolean => words.some(({ flag = '' }) => flags.includes(flag));
  const keys = new Map<Word, GnuKey>();
  const firstInput = (): string => inputsOf(operands.slice(0, 1))[0];
  for (const word of words) {
    const { flag, value = '' } = word;
    // Riffle's own -k 2 is GNU sort's -k2,2, to which -b applies.
    const key =
      (flag === '-k' || flag === '--key') && parseGnuKey(has('-b') ? value.replace(/^\d+$/, '$&,$&') : value);
    if (key && (key.lastField !== undefined || !(await namesColumn(key.text, firstInput(), words, control))))
      keys.set(word, key);
  }
  const unit = valueOf(words, '--unit') ?? 'auto';
  const context = {
    delimiter: delimiterOf(words),
    isTable: unit === 'auto' ? tableKindOf({ name: operands[0] }) !== undefined : unit === 'csv',
    skipsBlanks: has('-b'),
    hasGnuOrder: words.some(orderOf),
  };
  const implied: Word[] = [];
  if (has('-b') && !has('-k', '--key')) implied.push({ flag: '--key', value: '/^[ \\t]*(.*)/' });
  if (foldsCase([...keys.values()], context.hasGnuOrder)) implied.push({ flag: '--ignore-case' });
  const respelled = words.flatMap((word) => {
    const key = keys.get(word);
    return key ? riffleKeys(key, context).map((value) => ({ flag: '--key', value })) : word;
  });
  return [...implied, ...respelled];
}

function delimiterOf(words: readonly Word[]): string | undefined {
  const delimiter = valueOf(words, '-t', '--delimiter');
  return delimiter && parseDelimiter(delimiter);
}

/** Riffle ignores case in all keys or in none. */
function foldsCase(keys: readonly GnuKey[], hasGnuOrder: boolean): boolean {
  const texts = keys.filter(({ by, modifiers }) => (modifiers ? !by : !hasGnuOrder));
  const folded = texts.filter(({ modifiers }) => modifiers.includes('f'));
  if (folded.length === 0 || folded.length === texts.length) return folded.length > 0;
  throw new RiffleError(
    'option',
    `Case cannot be ignored in only one key (${folded[0].text}). Use -i to ignore it in all keys.`,
  );
}

/** A column may be called `24h` or `1.5`, and then its name wins. A named pipe cannot be read twice to find out. */
async function namesColumn(
  name: string,
  input: string,
  words: readonly Word[],
  control: Control,
): Promise<boolean> {
  if (input !== STANDARD_INPUT && !statSync(input, { throwIfNoEntry: false })?.isFile()) return false;
  const { sample } = await describeFile(input, { encoding: valueOf(words, '--encoding') }, control);
  const header = Number(valueOf(words, '--header'));
  const options = {
    keys: [{ field: name }],
    delimiter: delimiterOf(words),
    header: header >= 0 ? header : undefined,
  };
  if (!sample.toLowerCase().includes(name.toLowerCase())) return false;
  return (
    findColumn(readStructure(Buffer.from(sample), true, options, { name: input })?.columns ?? [], name) >= 0
  );
}
