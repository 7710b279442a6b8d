import { RiffleError } from '../../core/errors';
import { UTF8, type Codec } from './codec';
import {
  codecNamed,
  declaredEncoding,
  EVIDENCE_SIZE,
  guessCodePage,
  looksLikeUtf8,
  type Encoding,
} from './detect';

export interface EncodingOptions {
  readonly encoding?: string;
  /** The code page to prefer where the guess would be a weak one. The editor sets it from `files.encoding`. */
  readonly fallbackEncoding?: string;
}

const SURE_UTF8: Encoding = { codec: UTF8, hasMark: false, isGuessed: false };

/**
 * Settles the encodings of one job's inputs. An input that has shown only ASCII has none yet. All inputs that need
 * a guess share one code page, so that each is written back in the bytes it was read from.
 */
export class Encodings {
  private readonly settled: { file: string; encoding: Encoding }[] = [];
  private evidence = Buffer.alloc(0);
  private readonly guessed: Encoding;

  /** With `isBytewise` the order needs no characters, so no code page is guessed, and bytes sort as they stand. */
  constructor(
    private readonly options: EncodingOptions,
    readonly isBytewise = false,
  ) {
    if (options.encoding !== undefined) codecNamed(options.encoding);
    let page: Codec | undefined;
    const guess = (): Codec => (page ??= guessCodePage(this.evidence, options.fallbackEncoding));
    this.guessed = {
      hasMark: false,
      isGuessed: true,
      // Guessed at first use, when every input's start has been added to the evidence.
      get codec() {
        return guess();
      },
    };
  }

  /** That of the first input that has one. Text in ASCII can be written in any. */
  get output(): Encoding {
    return this.settled[0]?.encoding ?? SURE_UTF8;
  }

  /** Some input is written in another encoding than its own. */
  get differ(): boolean {
    return this.settled.some(({ encoding }) => encoding.codec.name !== this.output.codec.name);
  }

  get notes(): string[] {
    const { name } = this.output.codec;
    if (this.differ) return [`encodings differ, all written as ${name}`];
    return this.settled.some(({ encoding }) => encoding.isGuessed) ? [`read as ${name}`] : [];
  }

  /** Settles a file's encoding if its first bytes, or the options, declare one. */
  fromStart(file: string, start: Uint8Array): Encoding | undefined {
    const encoding = start.length > 0 ? declaredEncoding(start, this.options.encoding) : undefined;
    if (encoding) this.settled.push({ file, encoding });
    return encoding;
  }

  /** Settles a file's encoding by its text from the first byte past ASCII on. */
  fromEvidence(file: string, evidence: Uint8Array): Encoding {
    const encoding = looksLikeUtf8(evidence) || this.isBytewise ? SURE_UTF8 : this.guessed;
    if (encoding.isGuessed && this.evidence.length < EVIDENCE_SIZE) {
      this.evidence = Buffer.concat([this.evidence, evidence]);
    }
    this.settled.push({ file, encoding });
    return encoding;
  }

  /** Refuses to convert from or into an encoding that is only a guess. */
  checkAgreement(): void {
    const guess = this.settled.find(({ encoding }) => encoding.isGuessed);
    const other = guess && this.settled.find(({ encoding }) => encoding.codec !== guess.encoding.codec);
    if (!other) return;
    const reason = `It seems to be in ${guess.encoding.codec.name}, but ${other.file} is in ${other.encoding.codec.name}, and converting by a guess could garble the text.`;
    const advice = 'Save them in one encoding, or set %s to read them all in one.';
    throw new RiffleError('input', reason, {
      place: { file: guess.file },
      remedy: { option: 'encoding', advice },
    });
  }
}
