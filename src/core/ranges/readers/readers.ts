import type { Domain } from '../kinds/domain';
import { DIALECTS } from '../kinds/table';
import type { RangePlan } from '../plan';
import type { Source } from '../source';
import { BedReader, GffReader, VcfReader } from './genome-readers';
import { LogReader } from './log-reader';
import { NotationReader } from './notation-reader';
import type { RangeReader } from './range-reader';
import { TableReader } from './table-reader';

const GENOME_READERS = { bed: BedReader, gff: GffReader, vcf: VcfReader };

/** The values of a plan, and a reader for each of its inputs. */
export class Readers {
  readonly domain: Domain<unknown>;
  /** A sorted line has to be read again, for more than its key holds. */
  readonly needsLines: boolean;
  private readonly made: RangeReader[] = [];
  /** Inputs that are written alike share a reader, since there may be thousands. */
  private readonly bySource = new Map<string, RangeReader>();

  constructor(private readonly plan: RangePlan) {
    this.domain = DIALECTS[plan.dialect].domain(plan.values, plan.options);
    const hasAggregates = plan.model.form === 'table' && plan.model.aggregates.length > 0;
    this.needsLines = hasAggregates || plan.joinsText || this.domain.keepsSpelling === true;
  }

  of(input: number): RangeReader {
    return (this.made[input] ??= this.sharedReader(this.plan.sources[input]));
  }

  private sharedReader(source: Source): RangeReader {
    const key = JSON.stringify(source);
    const reader = this.bySource.get(key) ?? this.readerFor(source);
    this.bySource.set(key, reader);
    return reader;
  }

  private readerFor(source: Source): RangeReader {
    const { plan, domain } = this;
    if (source.form === 'notation') return new NotationReader(plan, source, domain);
    if (source.form === 'log') return new LogReader(plan, source, domain);
    return new (source.format ? GENOME_READERS[source.format] : TableReader)(plan, source, domain);
  }
}
