import { KeyWriter } from '../../key-writer';
import { Cursor } from '../cursor';
import { compareExact, exact, sum, writeExact, type Exact } from '../kinds/exact';
import { appendText, type Output } from '../output';
import type { RangePlan } from '../plan';
import type { RangeReader } from '../readers/range-reader';
import { TableReader } from '../readers/table-reader';
import type { TableSource } from '../source';
import type { Spool } from '../spool';
import { readAmount, takesNumbers } from '../table/amounts';
import { ValueList } from './value-list';

/** What follows a merged range, and sums up the lines that were joined. */
export interface Digest {
  /** `reader` has just read a line of the range. */
  add(reader: RangeReader): void;
  write(output: Output): void;
  clear(): void;
}

export function digestOf({ model, joinsText }: RangePlan, spool: Spool): Digest | undefined {
  if (model.form === 'table') return model.aggregates.length > 0 ? new Aggregates(model, spool) : undefined;
  return joinsText ? new JoinedText(spool) : undefined;
}

const COMBINE = {
  sum,
  min: (a: Exact, b: Exact) => (compareExact(b, a) < 0 ? b : a),
  max: (a: Exact, b: Exact) => (compareExact(b, a) > 0 ? b : a),
};

class Aggregates implements Digest {
  private readonly lists: (ValueList | undefined)[];
  private readonly amounts: (Exact | undefined)[] = [];
  private readonly cursor = new Cursor();
  private readonly value = new KeyWriter();

  constructor(
    private readonly model: TableSource,
    spool: Spool,
  ) {
    const delimiter = model.format || model.delimiter === ' ' ? undefined : model.delimiter.charCodeAt(0);
    this.lists = model.aggregates.map(({ how }) =>
      takesNumbers(how) ? undefined : new ValueList(how === 'distinct', delimiter, spool),
    );
  }

  add(reader: RangeReader): void {
    if (!(reader instanceof TableReader)) return;
    const { cells, source } = reader;
    for (let i = 0; i < this.lists.length && i < source.aggregates.length; i++) {
      const { field, how, mark } = source.aggregates[i];
      if (!takesNumbers(how)) {
        this.value.length = 0;
        cells.copy(field, this.value);
        this.lists[i]?.add(this.value);
      } else {
        const amount = readAmount(cells.select(field, this.cursor), mark);
        const earlier = this.amounts[i] ?? (how === 'sum' ? exact(0, 0) : undefined);
        if (amount) this.amounts[i] = earlier ? COMBINE[how](earlier, amount) : amount;
      }
    }
  }

  /** A column with no values is empty, or has the point that stands for nothing where blanks part the cells. */
  write(output: Output): void {
    const { aggregates, notation, format, delimiter } = this.model;
    aggregates.forEach(({ mark }, i) => {
      const [list, amount] = [this.lists[i], this.amounts[i]];
      output.text(notation.joiner);
      if (amount) {
        const quote = delimiter === ',' && (mark === ',' || amount.spelling?.includes(',')) ? '"' : '';
        output.text(quote);
        writeExact(amount, mark.charCodeAt(0), output);
        output.text(quote);
      } else if (list && !list.isEmpty) list.write(output);
      else if (format || delimiter === ' ') output.text('.');
    });
  }

  clear(): void {
    for (const list of this.lists) list?.clear();
    this.amounts.fill(undefined);
  }
}

/** The text after each range, as in `09:00-10:30 standup`. */
class JoinedText implements Digest {
  private readonly list: ValueList;
  private readonly value = new KeyWriter();
  /** What parts the first text from its range. */
  private joiner = '';

  constructor(spool: Spool) {
    this.list = new ValueList(false, undefined, spool);
  }

  add({ extra }: RangeReader): void {
    const text = extra.replace(/^[\s,;|:]+/, '');
    if (this.list.isEmpty) this.joiner = extra.slice(0, extra.length - text.length);
    this.value.length = 0;
    appendText(text.trimEnd(), this.value);
    this.list.add(this.value);
  }

  write(output: Output): void {
    if (this.list.isEmpty) return;
    output.text(this.joiner);
    this.list.write(output);
  }

  clear(): void {
    this.list.clear();
  }
}
