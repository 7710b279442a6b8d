import * as vscode from 'vscode';
import { difference } from '../../../core/difference';
import { MARKER_PREFIX } from '../../../core/regions/marker-words';
import type { Fix, Review } from '../../../core/regions/review';
import { isLong, runSilently } from '../../worker/run-task';

const NO_REGIONS: Review = { regions: 0, mistakes: [], disorders: [] };

/** The problems, the quick fixes and a save all ask about the same version, so it is reviewed once. */
const latest = new WeakMap<
  vscode.TextDocument,
  { version: number; review: Promise<Review>; cancellation: AbortController }
>();

/** The review of the document as it is now. It may reject as cancelled, once a later version is asked about. */
export function reviewOf(document: vscode.TextDocument): Promise<Review> {
  const known = latest.get(document);
  if (known?.version === document.version) return known.review;
  known?.cancellation.abort();
  const text = document.getText();
  if (!text.includes(MARKER_PREFIX)) return Promise.resolve(NO_REGIONS);
  const cancellation = new AbortController();
  const review = runSilently('regions', text, { long: isLong([{ text }]), signal: cancellation.signal });
  latest.set(document, { version: document.version, review, cancellation });
  return review;
}

/** Undefined if the document changed before the review was ready. */
export async function currentReview(document: vscode.TextDocument): Promise<Review | undefined> {
  const { version } = document;
  const isStale = (): boolean => document.isClosed || document.version !== version;
  try {
    const review = await reviewOf(document);
    return isStale() ? undefined : review;
  } catch (error) {
    if (isStale()) return undefined;
    throw error;
  }
}

export function rangeOf({ lines }: Fix): vscode.Range {
  return new vscode.Range(lines.start, 0, lines.end, 0);
}

/** Only the lines that differ are replaced, so that a cursor on any other stays where it is. */
export function editsFor(document: vscode.TextDocument, fixes: readonly Fix[]): vscode.TextEdit[] {
  return fixes.flatMap((fix) => {
    const range = rangeOf(fix);
    const differing = difference(document.getText(range), fix.text);
    if (!differing) return [];
    const offset = document.offsetAt(range.start);
    const [start, end] = [differing.start, differing.end].map((at) => document.positionAt(offset + at));
    return [vscode.TextEdit.replace(new vscode.Range(start, end), differing.text)];
  });
}

export function setting(name: 'check' | 'onSave', document: vscode.TextDocument): boolean {
  return vscode.workspace.getConfiguration('riffle.keepSorted', document).get(name) === true;
}
