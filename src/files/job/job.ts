import { tmpdir } from 'node:os';
import { RiffleError } from '../../core/errors';
import type { FileOptions, SortOptions } from '../../core/options/options';
import { codecNamed } from '../encoding/detect';
import { isGzipName } from '../encoding/gzip';
import { Input } from '../input/input';
import { openSource, STANDARD_INPUT, type Source } from '../input/source';
import { Output } from '../output/output';
import { openTarget, type Destination, type Target } from '../output/target';
import { removeStaleFiles, TempFiles } from '../output/temp-files';
import { createArena, type Arena } from '../runs/arena';
import { cancelled } from '../system/errors';
import { SharedBuffers } from '../system/shared-buffers';
import { Pool } from '../workers/pool';
import type { SortSpec } from '../workers/setup';
import { budgetFor, sliceRoom, type Budget } from './budget';
import type { Control, Progress } from './progress';

/** Less than this is done before a worker would have started. */
const SMALL_INPUT = 1024 * 1024;
/** With more inputs than this, none is kept open between reads. Systems allow as few as 64 open files. */
const MAX_OPEN_INPUTS = 16;
/** How far to look for a byte that shows the encoding. A pipe has to keep what was looked at. */
const FILE_LOOKAHEAD = 8 * 1024 * 1024;
const PIPE_LOOKAHEAD = 1024 * 1024;
const SEEK_LOOKAHEAD = 16 * 1024;

export interface JobRequest {
  readonly inputs: readonly string[];
  readonly output: Destination;
  readonly options: SortOptions & FileOptions;
  readonly control: Control;
  /** The job hopes to read only a little of its input. */
  readonly seeks?: boolean;
  /** The job's own thread merges. With no keys to encode that is most of the work, so it is left a core. */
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
    const result = await work(job);
    job.checkCancelled();
    await job.output.commit();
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
  readonly inputs: Input[] = [];
  output!: Output;
  private readonly sources: Source[] = [];
  private target: Target | undefined;
  private workers: Pool | undefined;
  private hasStrayBytes = false;
  private readonly cancel = (): void => this.workers?.fail(cancelled());

  constructor(private readonly request: JobRequest) {
    this.budget = budgetFor(request.options);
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
    const { output } = this.request;
    return typeof output === 'string' && !isGzipName(output) ? this.target?.folder : undefined;
  }

  get pool(): Pool {
    return this.startPool(this.needsWorkers());
  }

  async open(): Promise<void> {
    const { inputs, output, options, control, seeks } = this.request;
    const { signal } = control;
    this.checkCancelled();
    signal?.addEventListener('abort', this.cancel);
    if (options.encoding !== undefined) codecNamed(options.encoding);
    if (inputs.filter((path) => path === STANDARD_INPUT).length > 1) {
      throw new RiffleError(
        'option',
        'Standard input can be read only once. Name it once, and files for the others.',
      );
    }
    const closesWhenIdle = inputs.length > MAX_OPEN_INPUTS;
    for (const path of inputs) this.sources.push(await openSource(path, { closesWhenIdle, signal }));
    // Workers take a while to start, so they do it while the inputs are looked at.
    if (!seeks && (this.size ?? 0) > SMALL_INPUT) this.startPool(true);
    // Opened before anything is read, so that any later change to the file is noticed.
    [this.target] = await Promise.all([
      openTarget(output, this.temps, signal),
      removeStaleFiles(this.tempFolder),
    ]);
    for (const source of this.sources) {
      const lookahead = seeks
        ? SEEK_LOOKAHEAD
        : source.size === undefined || closesWhenIdle
          ? PIPE_LOOKAHEAD
          : FILE_LOOKAHEAD;
      this.inputs.push(
        await Input.open(source, { encoding: options.encoding, lookahead, bytewise: isBytewise(options) }),
      );
      this.checkCancelled();
    }
    this.output = await Output.open(
      this.target,
      this.inputs,
      typeof output === 'string' && isGzipName(output),
    );
  }

  /** Tells every thread how records are cut and keyed, and returns the memory they share. */
  prepare(spec: SortSpec): Arena {
    const arena = createArena(this.budget.held);
    this.pool.prepare({ ...spec, arena });
    return arena;
  }

  /** Adds to a result's notes what was guessed about the inputs' encodings. */
  withNotes<Result extends { readonly notes: readonly string[] }>(result: Result): Result {
    const written = this.output.encoding.codec.name;
    const known = this.inputs.map(({ encoding }) => encoding).filter(({ basis }) => basis !== 'open');
    const notes = new Set(
      known.filter(({ basis }) => basis === 'guessed').map(({ codec }) => `read as ${codec.name}`),
    );
    if (known.some(({ codec }) => codec.name !== written))
      notes.add(`encodings differ, all written as ${written}`);
    if (this.hasStrayBytes) notes.add('bytes that are not UTF-8 kept as they are');
    return { ...result, notes: [...notes, ...result.notes] };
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

  async close(): Promise<void> {
    this.request.control.signal?.removeEventListener('abort', this.cancel);
    // Workers read temp files by descriptor, so they go first.
    await this.workers?.close();
    await Promise.allSettled([
      this.temps.removeAll(),
      this.target?.close(),
      ...this.sources.map((one) => one.close()),
    ]);
  }

  private startPool(hasWorkers: boolean): Pool {
    this.workers ??= new Pool(hasWorkers ? this.workerCount() : 0);
    if (this.request.control.signal?.aborted) this.cancel();
    return this.workers;
  }

  private workerCount(): number {
    const { options, merges } = this.request;
    const sparesCore = merges && options.threads === undefined && isBytewise(options);
    return sparesCore ? Math.max(1, this.budget.threads - 1) : this.budget.threads;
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
