// Lists whose lines are joined by backslashes: the files of a Make variable, the packages in a Dockerfile.

import type { Piece } from '../../span';
import type { CodeLine } from './code-lines';
import type { Block } from './outline';
import { codeOf, type Source } from './pieces';

/** The backslash, and before it whatever ends the command. */
const LINE_END = /(?<![ \t])(?:[ \t]*(?:;|&&))?[ \t]*\\$/;
/** A package manager's command, whose arguments are in no order. */
const INSTALLS =
  /\b(?:apt|apk|\w*dnf|yum|zypper|pip\w*|npm|yarn|gem|brew|conda|cargo|docker-php-ext)\b[^;&]{0,200}\b(?:install|add)\b/;

/** The runs of arguments in a block. With `onlyLists`, those of commands that take them in any order. */
export function continuedRuns(source: Source, { head, lastCode }: Block, onlyLists: boolean): Piece[][] {
  const { text, lines, syntax } = source;
  const listLead = syntax.listLead?.exec(lines[head].code)?.[0];
  const runs: Piece[][] = [[]];
  let isList = !onlyLists || listLead !== undefined;
  let start = lines[head].start;
  let indent: number | undefined;
  for (let at = head; at <= lastCode; at++) {
    const line = lines[at];
    if (line.code === '') continue;
    const mark = LINE_END.exec(line.code)?.[0] ?? '';
    if (mark === '' && at < lastCode) return [];
    const from = at === head ? (listLead?.length ?? 0) : 0;
    const code = line.code.slice(from, line.code.length - mark.length);
    // A command is told from its arguments by a deeper line after it.
    const isCommand = from === 0 && (lines[at + 1]?.indent > line.indent || INSTALLS.test(code));
    const isMember = isArgument(code, line, at) && !(isCommand && at < lastCode);
    if (!isMember || (indent !== undefined && line.indent !== indent)) runs.push([]);
    indent = at === head && from > 0 ? undefined : line.indent;
    if (onlyLists && !listLead && !isMember) isList = INSTALLS.test(code) || (isList && code.startsWith('-'));
    if (isMember && isList) {
      runs[runs.length - 1].push({
        start,
        end: line.end,
        text: codeOf(text, line).slice(from, from + code.length),
        lead: { start: line.start, end: line.codeStart + from },
        tail: { at: line.codeStart + from + code.length, mark, stays: true },
      });
    }
    if (/[;&]/.test(mark)) {
      runs.push([]);
      isList = !onlyLists;
    }
    start = line.end;
  }
  return runs.filter((run) => run.length > 1).map(keepingAlignment);
}

/** An option may take the next line as its value, an operator starts another command, and `$(NULL)` ends a list. */
function isArgument(code: string, { opensOn, closesOn }: CodeLine, at: number): boolean {
  return /^[^&|;<>]+$/.test(code) && !/^(?:-\S*|\$\(NULL\))$/.test(code) && opensOn === at && closesOn === at;
}

/** Where all lines end in a backslash, the blanks that align it go along with each line. */
function keepingAlignment(run: Piece[]): Piece[] {
  const isUniform = run.every(({ tail }) => /^[ \t]+\\$/.test(tail?.mark ?? ''));
  return isUniform ? run.map((piece) => ({ ...piece, tail: undefined })) : run;
}
