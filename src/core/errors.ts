/** What kind of thing went wrong, for a caller that offers a way out. */
export type ErrorCode =
  /** An option is unknown, has a wrong value, or does not go with another. */
  | 'option'
  /** The data can be read in two ways, and the option in `remedy` settles it. */
  | 'ambiguous'
  /** An input that has to be sorted is not. */
  | 'unsorted'
  /** The input is not what it has to be: an unclosed quote, a line that is no range. */
  | 'input'
  /** A stated limit is passed. */
  | 'limit'
  /** The system failed: a missing file, a full disk, a crashed worker. */
  | 'system'
  | 'cancelled';

export interface Place {
  /** The file's name; absent for text in memory. */
  readonly file?: string;
  /** From 1; absent when the whole file is meant. */
  readonly line?: number;
}

/** The option that helps. Each front end spells its name in its own way. */
export interface Remedy {
  readonly option: string;
  /** A sentence in which `%s` stands for the option's name: "Set %s to dmy or mdy." */
  readonly advice: string;
  /** For a front end that can ask: the readings to choose from, where they depend on the data. */
  readonly choices?: { readonly question: string; readonly answers: readonly Answer[] };
}

export interface Answer {
  readonly label: string;
  readonly description?: string;
  /** The options that select this reading. */
  readonly options: object;
}

/** An error as plain data, so that it can cross from a worker. */
export interface Fault {
  readonly code: ErrorCode;
  /** The cause, in whole sentences. */
  readonly reason: string;
  readonly place?: Place;
  readonly remedy?: Remedy;
}

/** Spells an option for a message: `dateOrder` in the editor, `--date-order` on the command line. */
export type OptionSpelling = (option: string) => string;

/** Every error that Riffle raises on purpose. Its message names the place, the cause and the way out. */
export class RiffleError extends Error {
  override readonly name = 'RiffleError';
  readonly code: ErrorCode;
  /** @internal */
  readonly fault: Fault;

  /** @internal */
  constructor(code: ErrorCode, reason: string, details: Pick<Fault, 'place' | 'remedy'> = {}) {
    const fault = { ...details, code, reason };
    super(describeFault(fault));
    this.code = code;
    this.fault = fault;
  }

  get place(): Place | undefined {
    return this.fault.place;
  }
}

export function reviveError(fault: Fault): RiffleError {
  return new RiffleError(fault.code, fault.reason, fault);
}

/** Gives a RiffleError the place that only an outer layer knows. Any other error is returned as it is. */
export function withPlace(error: unknown, place: Place): unknown {
  return error instanceof RiffleError ? reviveError({ ...error.fault, place }) : error;
}

/** Runs work whose errors name a record by its number, and names the record's real place instead. */
export function withPlaces<Result>(placeOfRecord: (index: number) => Place, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw relocated(error, placeOfRecord);
  }
}

export function relocated(error: unknown, placeOfRecord: (index: number) => Place): unknown {
  const line = error instanceof RiffleError ? error.place?.line : undefined;
  return line === undefined ? error : withPlace(error, placeOfRecord(line - 1));
}

export function describeFault({ place, reason, remedy }: Fault, spell: OptionSpelling = String): string {
  const advice = remedy ? ` ${remedy.advice.replace('%s', spell(remedy.option))}` : '';
  return `${place ? describePlace(place) : ''}${reason}${advice}`;
}

function describePlace({ file, line }: Place): string {
  if (file === undefined) return line === undefined ? '' : `line ${line}: `;
  return line === undefined ? `${file}: ` : `${file}:${line}: `;
}

/** Runs a step that reserves address space, which a limit on virtual memory refuses however little is then used. */
export function reserving<Result>(step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    const reason =
      'The system has no address space to give. Lift its limit on virtual memory (ulimit -v), if it has one.';
    throw new RiffleError('system', reason);
  }
}
