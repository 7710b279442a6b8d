import { decodeUtf8 } from '../../utf8';
import { Cursor } from '../cursor';
import { FIELD_MARK } from '../group-keys';
import { invalid, parseValue, type Block, type Domain } from '../kinds/domain';
import {
  grammarOf,
  isColumnSeparator,
  isPair,
  labelFields,
  OPEN_END,
  type Grammar,
  type Parts,
} from '../notation/grammar';
import { failedCell, isCloser, passedOver } from '../notation/lines';
import { leaveMarkOpen, refuseOpenMark } from '../notation/marks';
import { appendText } from '../output';
import type { RangePlan } from '../plan';
import type { NotationSource } from '../source';
import { lineError } from './line-error';
import {
  HAS_COMMENT,
  HAS_EXTRA,
  HAS_HOST_BITS,
  RangeReader,
  reversed,
  spreadsheetError,
  type LineKind,
} from './range-reader';
import { Template } from './template';

/** Reads any line in any notation. The grammar defines what a line means, and the template is held to it. */
export class NotationReader extends RangeReader<NotationSource> {
  readonly grammar: Grammar;
  private readonly template: Template | undefined;
  private readonly isMarkOpen: boolean;
  /** Lines that close brackets are expected. */
  private readonly isBracketed: boolean;
  /** In a table under a header, a label may start with `#`. */
  private readonly hasHashLabels: boolean;

  constructor(plan: RangePlan, source: NotationSource, domain: Domain<unknown>) {
    super(plan, source, domain);
    const { syntax, header } = source;
    this.grammar = grammarOf(syntax);
    this.isMarkOpen = !plan.options.kind && leaveMarkOpen(plan.values);
    this.isBracketed = plan.sources.some((one) => one.header.some((line) => /[[{(]/.test(line)));
    this.hasHashLabels = header.length > 0 && Boolean(syntax.label && syntax.delimiter?.replace(' ', ''));
    this.template = plan.joinsText ? undefined : Template.of(source, domain, this.group, this.isMarkOpen);
  }

  read(bytes: Uint8Array, from: number, to: number): LineKind {
    return this.readByTemplate(bytes, from, to) ? 'range' : this.readByGrammar(decodeUtf8(bytes, from, to));
  }

  /** False for a line that is not written like the first. */
  readByTemplate(bytes: Uint8Array, from: number, to: number): boolean {
    const { template } = this;
    if (!template?.matches(bytes, from, to)) return false;
    this.marks = template.marks;
    if (template.form === 'pair')
      return this.takeEnds(template.start, template.end, template.holdsStart, template.holdsEnd);
    return this.takeBlock(template as Block<unknown>);
  }

  readByGrammar(line: string): LineKind {
    const kind = passedOver(line) ?? (this.isBracketed && isCloser(line) ? 'closer' : undefined);
    const parts = kind === 'comment' && this.hasHashLabels && line[0] === '#' && this.grammar(line);
    if (kind && !(parts && isPair(parts))) return kind;
    this.readEntry(line);
    return 'range';
  }

  /** Throws for text that is no range, even for a comment. */
  readEntry(text: string): void {
    const parts = this.grammar(text);
    const failed = failedCell(text) ?? (parts?.comment && !isPair(parts) && failedCell(parts.comment));
    if (failed) throw spreadsheetError(failed);
    if (!parts || this.lacksEnd(parts)) throw lineError(text, this.plan, this.source);
    if (this.isMarkOpen) refuseOpenMark(parts);
    if (this.plan.joinsText) this.extra = parts.extra;
    this.marks =
      (!this.plan.joinsText && /[^\s,;]/.test(parts.extra) ? HAS_EXTRA : 0) |
      (parts.comment.trim() ? HAS_COMMENT : 0);
    if (!this.takeParts(parts)) {
      throw reversed(parts.open + parts.start + parts.separator + parts.end + parts.close, parts.end);
    }
    const fields = labelFields(parts, this.source.syntax);
    this.group.length = 0;
    appendText(
      (parts.tag ? [...(parts.label ? fields : ['']), parts.tag] : fields).join(FIELD_MARK),
      this.group,
    );
  }

  /** Where start and end are two columns, a row whose second is empty or no value is not a single value. */
  private lacksEnd(parts: Parts): boolean {
    const { separator, open, comma } = this.source.notation;
    return (
      !isPair(parts) &&
      !open &&
      isColumnSeparator(separator) &&
      (parts.extra !== '' || (parts.comma !== '' && !comma))
    );
  }

  private takeParts(parts: Parts): boolean {
    const { domain } = this;
    if (parts.isBlock) {
      const cursor = Cursor.over(parts.start);
      const block: Block<unknown> = { start: undefined, end: undefined, form: 'block' };
      if (!domain.blocks?.read(cursor, block) || !cursor.isAtEnd)
        throw invalid(parts.start, 'block of addresses');
      return this.takeBlock(block);
    }
    const first = OPEN_END.test(parts.start) ? undefined : parseValue(domain, parts.start);
    if (!isPair(parts)) return this.takeEnds(first, first, true, true);
    const last = OPEN_END.test(parts.end) ? undefined : parseValue(domain, this.endOf(parts), first);
    const holdsEnd = parts.open ? parts.close.endsWith(']') : this.isClosed;
    return this.takeEnds(first, last, !parts.open.startsWith('('), holdsEnd);
  }

  private takeBlock({ start, end, form }: Block<unknown>): boolean {
    if (form === 'masked') this.marks |= HAS_HOST_BITS;
    this.take(start, end);
    return this.domain.compare(start, end) < 0;
  }

  /** Among ranges with a dash, "3 -5" is a slip of the space bar and has no minus. */
  private endOf({ start, separator, end }: Parts): string {
    const slipped = end[0] === '-' && /^\d/.test(start) && !separator.trim();
    return slipped && this.source.notation.separator.trim() === '-' ? end.slice(1) : end;
  }
}
