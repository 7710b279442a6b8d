// Where a text meets the reader of its language: which reader serves, what it is asked, and the guard.
import { plainName } from '../context';
import { statedUnit } from '../detect/unit';
import { RiffleError } from '../errors';
import { formatCount } from '../format';
import { DEFAULTS, type KeyOptions, type SortOptions } from '../options/options';
import type { Piece, Span } from '../span';
import { apparentGrammar, grammarOf, loadReader, type Grammar, type ReadFile } from '../syntax/grammars';
import { syntaxOf } from '../syntax/language';
import { MAX_DEPTH, MAX_NESTED_MEMBERS, MAX_PARSED_CHARACTERS, tooMany } from '../syntax/limits';
import type { Reading, Scope } from '../syntax/scope';
import { groupsOf, type Group, type GroupOptions } from '../units/group';
import { unitOf, type Shape } from '../units/table';
import type { CutOptions } from '../units/unit';
import { normalizeText, type NormalizedText } from './normalize';
import { checkRecordCount } from './record-limit';
import type { TextContext } from './text-context';

type Input = TextContext & { readonly text: string };

const WORD_ORDERS: readonly SortOptions['by'][] = ['auto', 'text', 'natural', 'name', 'host', 'path', 'list'];

const OBSTACLES = {
  size: `the text is too long to parse (the limit is ${formatCount(MAX_PARSED_CHARACTERS)} characters, and a few seconds)`,
  depth: `the text is nested too deeply to parse (the limit is ${MAX_DEPTH} levels)`,
  error: 'the list has a syntax error in or around it',
  nested: `the text has more than ${formatCount(MAX_NESTED_MEMBERS)} named members`,
};

/** The grammar that a job on this text may ask for. Lines and tables need none. */
export function grammarFor(input: Input, options: SortOptions): Grammar | undefined {
  const unit = statedUnit(options, input);
  const { followsSyntax = false, isInline = false } = unit ? unitOf({ unit }) : { followsSyntax: true };
  if (!followsSyntax && !(isInline && input.inline && options.delimiter === undefined)) return undefined;
  const text = input.within?.text ?? input.text;
  return grammarOf(input) ?? (options.recursive ? apparentGrammar(text, input) : undefined);
}

/** The input with the reader that it needs, if it needs one. */
export async function withReader<Given extends Input>(
  input: Given,
  options: SortOptions,
  read: ReadFile,
): Promise<Given> {
  const grammar = grammarFor(input, options);
  return grammar ? { ...input, reader: await loadReader(grammar, read) } : input;
}

/** Cuts a text into records: by its tree where it has one, else by its layout or as its unit says. */
export function cutText(
  envelope: NormalizedText,
  shape: Shape,
  options: SortOptions,
  context: TextContext,
  given: Omit<CutOptions, 'scope'>,
): {
  groups: Group[];
  notes: readonly string[];
  warnings: readonly string[];
  isParsed: boolean;
  areValues?: boolean;
} {
  const { text } = envelope;
  const unit = unitOf(shape);
  const cut = { ...given, scope: scopeOf(envelope, options, context) };
  const tree = 'read' in unit ? readByTree(envelope, shape, options, context) : {};
  if (!tree.runs) checkRecordCount(text, shape, cut.withinParagraphs);
  if ('cut' in unit) return { groups: unit.cut(text, cut), notes: [], warnings: [], isParsed: false };
  const syntax = tree.language === undefined ? cut.syntax : syntaxOf({ language: tree.language });
  const {
    runs,
    notes = [],
    warnings = [],
  } = tree.runs ? (tree as Reading) : unit.read(text, { ...cut, syntax });
  const { end: limit } = tree;
  const free = limit === undefined ? runs : runs.map((run) => run.filter(({ end }) => end <= limit));
  const grouping = { ...cut, keysFrom: keySource(shape, options), unique: options.unique };
  return {
    groups: groupsOf(text, tree.obstacle ? free.map(withCommasInPlace) : free, grouping),
    notes,
    warnings: tree.obstacle ? [`read by its layout, since ${tree.obstacle}`, ...warnings] : warnings,
    isParsed: tree.runs !== undefined,
    areValues: tree.runs?.every((run) => run.every(isValue)),
  };
}

/** The orders for words compare what a person reads first. The others look for a value in the first line. */
function keySource(
  { members }: Shape,
  { by = DEFAULTS.by, keys = [] }: SortOptions,
): GroupOptions['keysFrom'] {
  if (members) return 'whole';
  const isForWords = ({ field, regex, column, by: own = by }: KeyOptions): boolean =>
    (field ?? regex ?? column) === undefined && WORD_ORDERS.includes(own);
  return (keys.length > 0 ? keys : [{}]).every(isForWords) ? 'key' : 'text';
}

function scopeOf({ shift }: NormalizedText, options: SortOptions, { scope }: TextContext): Scope {
  if (scope === 'document') return { kind: scope, statements: options.unit !== 'auto' && !options.recursive };
  return scope ? { ...scope, offset: Math.max(0, scope.offset - shift) } : { kind: 'selection' };
}

/** What the syntax tree says of a text. Without `runs`, the layout has to answer, maybe in another `language`. */
function readByTree(
  envelope: NormalizedText,
  shape: Shape,
  { recursive = false, ...options }: SortOptions,
  context: TextContext,
): Partial<Reading> & { language?: string; end?: number; obstacle?: string } {
  const { whole, span } = placeOf(envelope, context);
  const answer = context.reader?.read(whole, {
    scope: scopeOf(envelope, { ...options, recursive }, context),
    span,
    recursive,
    wantsRecords: shape.members !== undefined,
    name: plainName(context),
  });
  if (typeof answer === 'object' && 'runs' in answer)
    return span.start === 0 ? answer : { ...answer, runs: answer.runs.map((run) => moved(run, -span.start)) };
  if (typeof answer === 'object') return { ...answer, end: answer.end && answer.end - span.start };
  if (answer === 'members') throw tooMany('blocks');
  if (!recursive) return answer ? { obstacle: OBSTACLES[answer] } : {};
  const cause = answer ? OBSTACLES[answer] : 'Riffle has no grammar for this language';
  throw new RiffleError(
    answer && answer !== 'error' ? 'limit' : 'input',
    `Nothing was sorted, since ${cause}.`,
    {
      remedy: { option: 'recursive', advice: 'Without %s, one level can still be sorted.' },
    },
  );
}

/**
 * The guard. Throws if `changed`, in the place of the text, gives its document a syntax error that it had not. Where
 * whole nodes were `permuted`, the parser must also find as many nodes as before.
 */
export function checkHarmless(
  envelope: NormalizedText,
  changed: string,
  context: TextContext,
  permuted: boolean,
): void {
  if (!context.reader || changed === envelope.text) return;
  const { whole, span } = placeOf(envelope, context);
  const added = envelope.text.length - (span.end - span.start);
  const after = whole.slice(0, span.start) + changed.slice(0, changed.length - added) + whole.slice(span.end);
  const damage = context.reader.damage(whole, after);
  if (!damage || (damage === 'shape' && !permuted)) return;
  const harm = damage === 'error' ? 'have a syntax error' : 'join or split some of the code';
  throw new RiffleError('input', `The result would ${harm}, so nothing was changed.`, {
    remedy: {
      option: 'unit',
      advice: 'Select whole members of one list, or set %s to line to move bare lines.',
    },
  });
}

/** The whole document, and where the text lies in it. */
function placeOf({ text, unended }: NormalizedText, { within }: TextContext): { whole: string; span: Span } {
  if (!within) return { whole: text, span: { start: 0, end: text.length } };
  const { text: whole, shift } = normalizeText(within.text);
  const start = Math.max(0, within.start - shift);
  // A selection that stops inside a line has been given an ending that the document has not.
  const added = !unended || whole.startsWith(text, start) ? 0 : text.endsWith('\r\n') ? 2 : 1;
  return { whole, span: { start, end: start + text.length - added } };
}

/** A string, or an element that goes by its text. Its key is then no name, and may be a weekday or a log level. */
function isValue({ text, defines }: Piece): boolean {
  return !defines && /^["'<]/.test(text);
}

/** In a half-typed list a comma may be missing. To leave the others in their places adds no second error. */
function withCommasInPlace(run: readonly Piece[]): readonly Piece[] {
  if (!run.every(({ tail }) => tail?.mark === ',' || tail?.mark === '')) return run;
  return run.map(({ tail, ...piece }) => ({ ...piece, tail: tail && { ...tail, stays: true } }));
}

function moved(run: readonly Piece[], by: number): Piece[] {
  return run.map(({ start, end, lead, tail, ...rest }) => ({
    ...rest,
    start: start + by,
    end: end + by,
    lead: lead && { start: lead.start + by, end: lead.end + by },
    tail: tail && { ...tail, at: tail.at + by },
  }));
}
