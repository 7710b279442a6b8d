import type { RecordTable } from '../batch/record-batch';
import { whileSteady } from '../kernel/record-window';
import { DayLocator } from '../keys/entry-time';
import { StrippedLocator, type Locator } from '../keys/locator';
import { locatorFor } from '../keys/values';
import type { Selector } from '../options/plan';
import { Stripper } from '../orders/stripper';
import type { Shape } from '../units/table';
import { encodeUtf8 } from '../utf8';
import { ValueSample, type SampleData } from './value-sample';

/** A key's value, or the day of a log's entry. */
export type Subject = Selector | 'day';

/** What the planner has to know about all the records. Plain data, so that workers can share it. */
export interface SurveySpec {
  readonly shape: Shape;
  /** For each key, the part of a record to sample, if any. */
  readonly subjects: readonly (Subject | undefined)[];
  /** Repeats are to be dropped, so they must not count, or the output would be judged differently. */
  readonly unique: boolean;
  readonly ignoreCase: boolean;
}

/** For each key, a sample of its subject's values. */
export type Findings = readonly (readonly string[])[];

const SCRATCH_SIZE = 4096;

export function surveyTexts(spec: SurveySpec, texts: readonly string[]): Findings {
  const survey = new Survey(spec);
  survey.addTexts(texts);
  return survey.findings;
}

/** One pass over all the records, or over a part of them. */
export class Survey {
  private readonly samples: ValueSample[];
  private readonly locators: (Locator | undefined)[];

  constructor(
    private readonly spec: SurveySpec,
    ceilings: readonly number[] = [],
  ) {
    const { subjects, shape, unique, ignoreCase } = spec;
    this.samples = subjects.map((_, i) => new ValueSample(unique && ignoreCase, ceilings[i]));
    this.locators = subjects.map((subject) => subject && locatorOf(subject, shape));
  }

  get data(): SampleData[] {
    return this.samples.map(({ data }) => data);
  }

  get findings(): Findings {
    return this.samples.map((sample) => sample.values(!this.spec.unique));
  }

  addTable({ text, length, starts, ends }: RecordTable): void {
    whileSteady(text, () => {
      for (let i = 0; i < length; i++) this.add(text, starts[i], ends[i]);
    });
  }

  addTexts(texts: readonly string[]): void {
    const encoder = new TextEncoder();
    const scratch = new Uint8Array(SCRATCH_SIZE);
    for (const text of texts) {
      const fits = 3 * text.length <= SCRATCH_SIZE && text.isWellFormed();
      const bytes = fits ? scratch : encodeUtf8(text);
      this.add(bytes, 0, fits ? encoder.encodeInto(text, scratch).written : bytes.length);
    }
  }

  /** Takes in the survey of the next part of the input. */
  absorb(data: readonly SampleData[]): void {
    this.samples.forEach((sample, i) => sample.absorb(data[i]));
  }

  private add(bytes: Uint8Array, start: number, end: number): void {
    const { locators, samples } = this;
    for (let i = 0; i < locators.length; i++) {
      const locator = locators[i];
      if (locator?.find(bytes, start, end)) samples[i].add(locator.bytes, locator.start, locator.end);
    }
  }
}

function locatorOf(subject: Subject, shape: Shape): Locator {
  if (subject === 'day') return new DayLocator(shape);
  const locator = locatorFor(subject, shape);
  // Colour codes shift these two. Out of any other value they can be taken later, which spares a search.
  const isShifted = subject.kind === 'column' || subject.kind === 'regex';
  return isShifted ? new StrippedLocator(locator, new Stripper(false, {})) : locator;
}
