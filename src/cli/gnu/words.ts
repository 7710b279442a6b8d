import type { Command } from 'commander';

/** One flag with its value, or one operand. */
export interface Word {
  /** Absent for an operand. */
  readonly flag?: string;
  readonly value?: string;
}

const NEGATIVE_NUMBER = /^-(\d+|\d*\.\d+)(e[+-]?\d+)?$/;

/** Splits arguments as getopt does, so that `-nrk2` is three flags. `valued` names flags that the command lacks. */
export function wordsOf(args: readonly string[], command: Command, valued: readonly string[]): Word[] {
  const takesValue = (flag: string): boolean =>
    valued.includes(flag) ||
    command.options.some(({ short, long, required }) => required && (flag === short || flag === long));
  const words: Word[] = [];
  const rest = [...args];
  for (let arg; (arg = rest.shift()) !== undefined;) {
    if (arg === '--') return [...words, { flag: arg }, ...rest.map((value) => ({ value }))];
    const [, flag, attached] = /^(--[^=]+)(?:=(.*))?$/s.exec(arg) ?? /^(-[^-])(.+)?$/s.exec(arg) ?? [];
    if (!flag || NEGATIVE_NUMBER.test(arg)) words.push({ value: arg });
    else if (takesValue(flag)) words.push({ flag, value: attached ?? rest.shift() });
    else if (flag.startsWith('--')) words.push({ flag, value: attached });
    else {
      words.push({ flag });
      if (attached) rest.unshift(`-${attached}`);
    }
  }
  return words;
}

export function argsOf(words: readonly Word[]): string[] {
  return words.flatMap(({ flag, value }) => {
    if (flag?.startsWith('--') && value !== undefined) return `${flag}=${value}`;
    return [flag, value].filter((part) => part !== undefined);
  });
}
