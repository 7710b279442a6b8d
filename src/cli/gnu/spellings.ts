// GNU sort's flags in Riffle's terms. Those that Riffle has had all along, such as -i, keep Riffle's meaning.
import type { OrderName } from '../../core/orders/table';

/** Each of these letters is a flag, and also a modifier of a key. */
export const ORDERS: Record<string, OrderName | undefined> = {
  n: 'number',
  g: 'number',
  h: 'size',
  V: 'version',
  M: 'list',
};

/** The flags that stand for another one. `--sort=WORD` is looked up as `--WORD-sort`. */
export const SYNONYMS: Record<string, string | undefined> = {
  '--numeric-sort': '-n',
  '--general-numeric-sort': '-g',
  '--human-numeric-sort': '-h',
  '--version-sort': '-V',
  '--month-sort': '-M',
  '--random-sort': '-R',
  '--stable': '-s',
  '--ignore-leading-blanks': '-b',
  '--dictionary-order': '-d',
  '--merge': '-m',
  '--zero-terminated': '-z',
  '-f': '--ignore-case',
  '-c': '--check',
  '--check=diagnose-first': '--check',
  '--check=quiet': '-C',
  '--check=silent': '-C',
  '--field-separator': '--delimiter',
  '--buffer-size': '--memory',
  '--temporary-directory': '--tmp',
  '--parallel': '--threads',
};

export const WITH_VALUE = [
  '--field-separator',
  '--buffer-size',
  '--temporary-directory',
  '--parallel',
  '--sort',
];

/** What Riffle lacks, and what to use instead. */
export const REFUSED: Record<string, string | undefined> = {
  '-m': 'Use riffle merge FILE FILE.',
  '-C': 'Use --check, and send standard error to /dev/null.',
  '-R': 'Use shuf to shuffle lines.',
  '-d': "Use --by text, which is dictionary order, or pick the part to compare with -k '/regex/'.",
  '-z': "Records end in line breaks. Pipe the input through tr '\\0' '\\n', or split it with --unit item -t CHAR.",
  '--ignore-nonprinting': 'Use --by text, which ignores control characters.',
  '--debug': 'Use --trace to see the steps of a sort.',
  '--files0-from': 'Name the files as arguments.',
  '--batch-size': 'Riffle chooses it from the memory budget, which -S sets.',
  '--compress-program': 'Temp files are not compressed. Use -T to put them on another disk.',
  '--random-source': 'Use shuf to shuffle lines.',
};

export const GNU_HELP = `
GNU sort's -n, -g, -h, -V, -M, -f, -b, -s, -c and keys such as -k2,2n work too.`;
