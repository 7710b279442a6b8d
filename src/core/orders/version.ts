import {
  DASH,
  DOT,
  LOWER_CASE,
  SPACE,
  TILDE,
  UNDERSCORE,
  findDigit,
  isDigit,
  isLetter,
  skipDigits,
} from '../ascii';
import type { KeyWriter } from '../key-writer';
import { decodeUtf8, encodeUtf8 } from '../utf8';
import type { EncodedOrder } from './order';
import { epochBefore, writeDebianVersion } from './versions/debian';
import { PART_ZERO, writePart } from './versions/part';
import { SECTIONS, VERSIONS } from './versions/signs';

// What can follow a part, from the earliest version to the latest: 1.2.dev1, 1.2-rc, 1.2, 1.2p1, 1.2.1.
const DEVELOPMENT = 1;
const PRE_RELEASE = 2;
const END = 3;
const PATCHED = 4;
/** In a pre-release, words sort after numbers. */
const WORD = 0xfe;
/** Above every first part, since any epoch outranks a version without one. */
const WITH_EPOCH = 0xfe;

/** The first letters of alpha, beta and rc, which may follow a space. */
const STAGE_INITIALS = [0x61, 0x62, 0x72];

/** Debian has a tilde where SemVer has a dash. */
const SEMVER_PRE_RELEASE = /^[-~]([\dA-Za-z-][\dA-Za-z.-]*)/;
/** A revision that only Debian or Ubuntu would write, such as `-2ubuntu10`. Its numbers count by value. */
const DEBIAN_REVISION = /^-(\d[\d.]*(?:ubuntu|build|\+deb|\+b\d)[\w.+]*)/;
/** The forms of Python, Ruby and Maven: 1.0rc1, 1.0.beta2, 1.0a1, 1.0 RC 2. */
const JOINED_PRE_RELEASE =
  /^(?:[._]?| (?=alpha|beta|rc))(alpha|beta|preview|pre|rc|dev|snapshot|[abm](?=\d))[. ]?(\d*)(?![a-z])/i;
/** 1.0.post1, 9.3p2, 1.1.1w, 1.8.0_202. */
const PATCH = /^(?:\.(?=post))?(post|[a-z]{1,2}|_(?=\d))(\d*)(?![a-z])/i;

export const version: EncodedOrder = {
  label: 'Versions',
  summary: 'SemVer precedence: 1.2.0-rc.1, 1.2.0, v1.10',
  collated: false,
  encoder: () => encodeVersion,
  signs: [VERSIONS, SECTIONS],
};

function encodeVersion(bytes: Uint8Array, start: number, end: number, key: KeyWriter): boolean {
  let at = findVersion(bytes, start, end);
  if (at === end) return false;
  const epoch = epochBefore(bytes, start, at, end);
  if (epoch > 0) {
    key.push(WITH_EPOCH);
    writeDebianVersion(epoch, bytes, at, end, key);
    return true;
  }
  // Zeros at the end are dropped, so that 1.2 is 1.2.0.
  let significant = key.length;
  for (; ; at++) {
    const partStart = key.length;
    const partEnd = skipDigits(bytes, at, end);
    writePart(bytes, at, partEnd, key);
    if (key.bytes[partStart] !== PART_ZERO) significant = key.length;
    at = partEnd;
    if (!continuesAt(bytes, at, end)) break;
  }
  key.length = significant;
  if (at < end && mayStartSuffix(bytes, at)) {
    writeSuffix(decodeUtf8(bytes, at, end), key);
  }
  key.push(END);
  return true;
}

/** The first number that is dotted or follows an epoch, as in `python3 3.12.1`; else the first number. */
function findVersion(bytes: Uint8Array, start: number, end: number): number {
  const first = findDigit(bytes, start, end);
  for (let at = first; at < end;) {
    const partEnd = skipDigits(bytes, at, end);
    if (continuesAt(bytes, partEnd, end) || epochBefore(bytes, start, at, end) >= 0) return at;
    // The dotted number in `2-rc.1.5` or `590-2.1` belongs to the version before it, but `2026-03-01` is a date.
    if (at <= start + 1 && partEnd < end && bytes[partEnd] === DASH) {
      const next = skipDigits(bytes, partEnd + 1, end);
      if (next === partEnd + 1 || continuesAt(bytes, next, end)) break;
    }
    at = findDigit(bytes, partEnd, end);
  }
  return first;
}

function continuesAt(bytes: Uint8Array, at: number, end: number): boolean {
  return at + 1 < end && bytes[at] === DOT && isDigit(bytes[at + 1]);
}

function mayStartSuffix(bytes: Uint8Array, at: number): boolean {
  const byte = bytes[at];
  if (byte === SPACE) return STAGE_INITIALS.includes(bytes[at + 1] | LOWER_CASE);
  return byte === DASH || byte === DOT || byte === TILDE || byte === UNDERSCORE || isLetter(byte);
}

function writeSuffix(suffix: string, key: KeyWriter): void {
  const preRelease =
    DEBIAN_REVISION.exec(suffix)?.[1].match(/\d+|[a-z]+/g) ??
    SEMVER_PRE_RELEASE.exec(suffix)?.[1].split('.') ??
    JOINED_PRE_RELEASE.exec(suffix)?.slice(1);
  const identifiers = preRelease ?? PATCH.exec(suffix)?.slice(1);
  if (!identifiers) return;
  key.push(!preRelease ? PATCHED : suffix.startsWith('.dev') ? DEVELOPMENT : PRE_RELEASE);
  for (const identifier of identifiers.filter(Boolean)) {
    const bytes = encodeUtf8(identifier);
    if (/^\d+$/.test(identifier)) {
      writePart(bytes, 0, bytes.length, key);
    } else {
      key.push(WORD);
      key.append(bytes, 0, bytes.length);
      key.push(END);
    }
  }
}
