export interface Progress {
  readonly phase: 'reading' | 'sorting' | 'merging';
  /** Of the whole job, from 0 to 1. Absent where the input's size is not known, as with a pipe. */
  readonly fraction?: number;
  /** How many bytes this phase has been through. */
  readonly bytes: number;
}

export interface Control {
  /** Stops the job. The inputs and any older output stay as they were. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}
