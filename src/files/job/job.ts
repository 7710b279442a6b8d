import { tmpdir } from 'node:os';
import { RiffleError } from '../../core/errors';
import type { FileOptions, SortOptions } from '../../core/options/options';
import { Encodings, type EncodingOptions } from '../encoding/encodings';
import { FileSource } from '../input/file-source';
import { Input } from '../input/input';
import { openSource, STANDARD_INPUT, type Source } from '../input/source';
import { Output } from '../output/output';
import { openTarget, type Destination, type Target } from '../output/target';
import { removeStaleFiles, TempFiles } from '../output/temp-files';
import { createArena, type Arena } from '../runs/arena';
import { attempt, cancelled } from '../system/errors';
import { SharedBuffers } from '../system/shared-buffers';
import { Pool } from '../workers/pool';
import type { SortSpec } from '../workers/setup';
import { budgetFor, sliceRoom, type Budget } from './budget';
import type { Control, Progress } from './progress';

/** Less than this is done before a worker would have started. */
const SMALL_INPUT = 1024 * 1024;
/** With more inputs than this, none is kept open between reads. Systems allow as few as 64 open files. */
const MAX_OPEN_INPUTS = 16;
/** The share of the budget in which pipes may keep what has to be read twice, and the least that they get. */
const BACKLOG_SHARE = 1 / 4;
const MIN_BACKLOG = 4 * 1024 * 1024;

/** The options of every job on files. */
export type InputOptions = FileOptions & EncodingOptions;

export interface JobRequest {
  readonly inputs: readonly string[];
  readonly output: Destination;
  readonly options: SortOptions & InputOptions;
  readonly control: Control;
  /** The job hopes to read only a little of its input. */
  readonly seeks?: boolean;
  /** The job's own thread merges, and needs workers only to encode keys or to find where records end. */
  readonly merges?: boolean;
}

/** Runs `work`, and commits its output only if it succeeds. Whatever happens, nothing is left open or behind. */
export async function runJob<Result>(
  request: JobRequest,
  work: (job: Job) => Promise<Result>,
): Promise<Result> {
  const job = new Job(request);
  try {
    await job.open();
    // A change to an input explains any other fault, so its error takes that one's place.
    const result = await work(job).finally(() => job.verifyInputs());
    await job.commit();
    return result;
  } finally {
    await job.close();
  }
}

/** Owns all that one sort, merge, check or search holds: inputs, output, temp files and workers. */
export class Job {
  readonly budget: Budget;
  readonly tempFolder: string;
  readonly temps = new TempFiles();
  readonly buffers: SharedBuffers;
  inputs: readonly Input[] = [];
  output!: Output;
  private readonly encodings: Encodings;
  private readonly sources: Source[] = [];
  private target: Target | undefined;
  private workers: Pool | undefined;
  private hasStrayBytes = false;
  private readonly cancel = (): void => this.workers?.fail(cancelled());

  constructor(private readonly request: JobRequest) {
    this.budget = budgetFor(request.options);
    this.encodings = new Encodings(request.options, isBytewise(request.options));
    this.tempFolder = request.options.tmp ?? tmpdir();
    this.buffers = new SharedBuffers(
      request.inputs.length > MAX_OPEN_INPUTS ? 0 : sliceRoom(this.budget.slice),
    );
  }

  /** The inputs' size on disk, if all are files. */
  get size(): number | undefined {
    const sizes = this.sources.map(({ size }) => size ?? NaN);
    return sizes.reduce((sum, size) => sum + size, 0) || undefined;
  }

  /** The folder that will hold the result, if that will be as large as the text that was read. */
  get resultFolder(): string | undefined {
    return this.output.folder;
  }

  get pool(): Pool {
    return this.startPool(this.needsWorkers());
  }

  async open(): Promise<void> {
    const { inputs, output, options, control, seeks, merges } = this.request;
    const { signal } = control;
    this.checkCancelled();
    signal?.addEventListener('abort', this.cancel);
    if (inputs.filter((path) => path === STANDARD_INPUT).length > 1) {
      throw new RiffleError(
        'option',
        'Standard input (-) can be read only once. Use files for the other inputs.',
      );
    }
    const closesWhenIdle = inputs.length > MAX_OPEN_INPUTS;
    const overflow = {
      after: Math.max(MIN_BACKLOG, (BACKLOG_SHARE * this.budget.held) / inputs.length),
      createFile: () => attempt(this.temps.create(this.tempFolder), this.tempFolder, 'temp'),
    };
    for (const path of inputs)
      this.sources.push(await openSource(path, { closesWhenIdle, overflow, signal }));
    // Workers take a while to start, so they do it while the inputs are looked at.
    const mayNeedNone = seeks || (merges && isBytewise(options));
    if (!mayNeedNone && (this.size ?? 0) > SMALL_INPUT) this.startPool(true);
    // Opened before anything is read, so that any later change to the file is noticed.
    [this.target] = await Promise.all([
      openTarget(output, this.temps, signal),
      removeStaleFiles(this.tempFolder),
    ]);
    this.inputs = await Input.openAll(this.sources, this.encodings);
    this.checkCancelled();
    this.output = await Output.open(this.target, this.inputs, this.encodings);
  }

  /** Runs all tasks on this thread, unless workers have been started. */
  doWithoutWorkers(): void {
    this.startPool(false);
  }

  /** Tells every thread how records are cut and keyed, and returns the memory they share. */
  prepare(spec: SortSpec): Arena {
    const arena = createArena(this.budget.held);
    this.pool.prepare({ ...spec, arena });
    return arena;
  }

  /** Adds to a result's notes what was guessed about the inputs' encodings. */
  withNotes<Result extends { readonly notes: readonly string[] }>(result: Result): Result {
    const strays = this.hasStrayBytes ? ['bytes that are not UTF-8 kept as they are'] : [];
    return { ...result, notes: [...this.encodings.notes, ...strays, ...result.notes] };
  }

  noteStrayBytes(): void {
    this.hasStrayBytes = true;
  }

  report(progress: Progress): void {
    this.checkCancelled();
    this.request.control.onProgress?.(progress);
  }

  /** Reports how far the inputs have been read, where reading them is `share` of the job. */
  reportReading(phase: Progress['phase'], share = 1): void {
    const { size, sources } = this;
    const bytes = sources.reduce((sum, { position }) => sum + position, 0);
    this.report({ phase, bytes, fraction: size && share * Math.min(1, bytes / size) });
  }

  checkCancelled(): void {
    if (this.request.control.signal?.aborted) throw cancelled();
  }

  async verifyInputs(): Promise<void> {
    this.checkCancelled();
    for (const source of this.sources) if (source instanceof FileSource) await source.verify();
  }

  async commit(): Promise<void> {
    // Windows cannot replace a file that is open.
    await this.closeSources();
    await this.output.commit();
  }

  async close(): Promise<void> {
    this.request.control.signal?.removeEventListener('abort', this.cancel);
    // Workers read temp files by descriptor, so they go first.
    await this.workers?.close();
    await Promise.allSettled([this.temps.removeAll(), this.target?.close(), this.closeSources()]);
  }

  private async closeSources(): Promise<void> {
    await Promise.allSettled(this.sources.map((source) => source.close()));
  }

  private startPool(hasWorkers: boolean): Pool {
    this.workers ??= new Pool(hasWorkers ? this.budget.threads : 0);
    if (this.request.control.signal?.aborted) this.cancel();
    return this.workers;
  }

  /** A pattern or a slow algorithm can take any time on a small input, and only a worker can be stopped. */
  private needsWorkers(): boolean {
    if (this.workers) return true;
    const { options, seeks } = this.request;
    const { keys = [], algorithm = 'auto', threads = 1 } = options;
    if (keys.some(({ regex }) => regex !== undefined) || algorithm !== 'auto' || threads > 1) return true;
    if (seeks && this.inputs.every(({ plainFile }) => plainFile)) return false;
    return (
      this.inputs.reduce((sum, input) => sum + (input.shortLength ?? input.plainFile?.size ?? Infinity), 0) >
      SMALL_INPUT
    );
  }
}

function isBytewise({ by, keys = [], ignoreCase, encoding }: SortOptions & FileOptions): boolean {
  return by === 'bytes' && keys.length === 0 && !ignoreCase && encoding === undefined;
}
