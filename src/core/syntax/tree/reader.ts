import type { Span } from '../../span';
import type { CodeReader, Declined, Question } from '../code-reader';
import type { EnclosingList, Reading } from '../scope';
import { listsAround, type Around } from './cursor';
import { documentRuns, nestedRuns, TooNested } from './document';
import type { Language, Member } from './language';
import type { Census, Limit, Parser, Tree } from './node';
import { piecesOf } from './pieces';
import { recordRuns } from './records';
import { Unreadable, type Run } from './runs';
import { languageInside, selectedRuns } from './selection';
import { Source } from './source';

/** The tree of a longer text is not kept once its sort is done. */
const MAX_KEPT_CHARACTERS = 1_000_000;

/** Reads one language by its syntax tree. It keeps the last tree, since a picker asks about one text many times. */
export class TreeReader implements CodeReader {
  private last: { text: string; tree: Tree | Limit } | undefined;

  constructor(
    private readonly language: Language,
    private readonly parse: Parser,
  ) {}

  read(text: string, question: Question): Reading | Declined {
    const tree = this.treeOf(text);
    if (typeof tree === 'string') return tree;
    const { name, scope } = question;
    const cursor = scope.kind === 'cursor' ? scope.offset : undefined;
    const source = new Source(tree, this.language, { name, cursor, isSelection: scope.kind === 'selection' });
    try {
      return answer(source, question);
    } catch (error) {
      if (error instanceof Unreadable) return 'error';
      if (error instanceof TooNested) return error.limit;
      throw error;
    }
  }

  listsAround(text: string, name: string, cursor: number): EnclosingList[] | undefined {
    const tree = this.treeOf(text);
    if (typeof tree === 'string') return undefined;
    const lists: EnclosingList[] = [];
    const source = new Source(tree, this.language, { name, cursor, isSelection: false });
    try {
      for (const { label, runs } of listsAround(source, cursor)) {
        const pieces = runs.flatMap(({ members }) =>
          piecesOf(source, members, { start: 0, end: text.length }),
        );
        lists.push({
          label,
          members: pieces.length,
          start: pieces[0]?.start ?? cursor,
          end: pieces.at(-1)?.end ?? cursor,
        });
      }
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      if (lists.length === 0) return undefined;
    }
    return lists;
  }

  damage(before: string, after: string): 'error' | 'shape' | undefined {
    const old = this.censusOf(before);
    if (!old) return undefined;
    const now = this.censusOf(after);
    if (after.length > MAX_KEPT_CHARACTERS) this.treeOf('');
    if (!now || now.errors > old.errors) return 'error';
    return old.errors === 0 && now.nodes !== old.nodes ? 'shape' : undefined;
  }

  private censusOf(text: string): Census | undefined {
    const tree = this.treeOf(text);
    return typeof tree === 'string' ? undefined : tree.census();
  }

  private treeOf(text: string): Tree | Limit {
    if (this.last?.text !== text) this.last = undefined;
    return (this.last ??= { text, tree: this.parse(text) }).tree;
  }
}

function answer(source: Source, { scope, span, recursive, wantsRecords }: Question): Reading | Declined {
  // A page that is one paragraph and no more is a list of bare lines.
  if (source.root.children.length === 1 && source.root.child('Paragraph')) return { language: 'plaintext' };
  const records = wantsRecords && scope.kind !== 'selection' ? recordRuns(source, scope) : undefined;
  if (records) return readingOf(source, records, span);
  const around = scope.kind === 'cursor' ? nth(listsAround(source, scope.offset), scope.level) : undefined;
  const isLost =
    scope.kind === 'cursor' && !around?.runs.length && (around || source.language.kind !== 'data');
  if (recursive && (source.language.kind === 'data' || !isLost)) {
    const list = around?.runs[0]?.node;
    return readingOf(source, nestedRuns(source, list ?? span), span, true);
  }
  if (isLost) return { runs: [], notes: [whyNotAt(around?.nearest)] };
  if (around) return readingOf(source, around.runs, span);
  if (scope.kind === 'selection') {
    // The line that closes a comment must stay below the lines that the comment hides.
    const comment = source.commentAround(source.codeStart(span.start, span.end));
    const isClosed = comment && /(?:\*\/|-->)$/.test(source.text.slice(comment.start, comment.end));
    if (comment) return { language: 'plaintext', end: isClosed ? comment.end - 1 : undefined };
    const runs = selectedRuns(source, span);
    return runs ? readingOf(source, runs, span) : { language: languageInside(source, span) };
  }
  const statements = scope.kind === 'document' && scope.statements;
  const reading = readingOf(source, documentRuns(source, statements), span);
  if (statements || source.language.kind !== 'source') return reading;
  return { ...reading, notes: ['in a whole program only imports and functions move'] };
}

function nth(lists: Iterable<Around>, level: number): Around | undefined {
  for (const list of lists) if (level-- === 0) return list;
  return undefined;
}

function whyNotAt(nearest: Member | undefined): string {
  if (nearest?.role === 'placed' && nearest.warning)
    return 'the order of these members matters; select them to sort them';
  if (nearest?.role === 'argument') return 'these values go by position; select them to sort them';
  return 'the cursor is in no list; click inside one, or select the lines to sort';
}

function readingOf(source: Source, runs: readonly Run[], span: Span, areNested = false): Reading {
  const warnings = new Set<string>();
  const pieces = runs.map(({ members, node }) => {
    if (members.length > 1) for (const { warning } of members) if (warning) warnings.add(warning);
    // What follows the bracket of a nested list moves with the member around it.
    const isClosed =
      areNested && node.end > members[members.length - 1].end && '}]'.includes(source.text[node.end - 1]);
    // The comment that opens a program is about all of it.
    const isFirst =
      members[0].role === 'import' &&
      span.start === 0 &&
      span.end === source.text.length &&
      source.codeStart(0, span.end) === members[0].start;
    return piecesOf(source, members, {
      start: isFirst ? members[0].start : span.start,
      end: isClosed ? Math.min(node.end - 1, span.end) : span.end,
    });
  });
  return { runs: pieces, warnings: [...warnings] };
}
