import type { GenomeFormat, RangeKind } from '../options';

interface Format {
  readonly title: string;
  readonly fileName: RegExp;
  readonly firstLine?: RegExp;
  readonly names: readonly string[];
  /** The columns of the positions. A variant's end is worked out from several. */
  readonly start: number;
  readonly end: number;
}

/** The genome formats. In each the first column is the chromosome. GTF is read as GFF is. */
export const FORMATS: Record<GenomeFormat, Format> = {
  bed: {
    title: 'BED',
    fileName: /\.(?:bed(?:\d{1,2}|graph)?|(?:narrow|broad|gapped)peak)$/i,
    names: [
      'chrom',
      'start',
      'end',
      'name',
      'score',
      'strand',
      'thickStart',
      'thickEnd',
      'itemRgb',
      'blockCount',
      'blockSizes',
      'blockStarts',
    ],
    start: 1,
    end: 2,
  },
  gff: {
    title: 'GFF',
    fileName: /\.(?:gff[23]?|gtf)$/i,
    // GTF has no line of its own, so it is known by a feature's nine columns.
    firstLine: /^(?:##g[ft]f-version|#gtf-version|(?:[^\t]+\t){3}\d+\t\d+\t[^\t]+\t[-+.?]\t[012.]\t)/i,
    names: ['seqid', 'source', 'type', 'start', 'end', 'score', 'strand', 'phase', 'attributes'],
    start: 3,
    end: 4,
  },
  vcf: {
    title: 'VCF',
    fileName: /\.g?vcf$/i,
    firstLine: /^(?:##fileformat=VCF|#CHROM\tPOS\tID\tREF\t)/i,
    names: ['CHROM', 'POS', 'ID', 'REF', 'ALT', 'QUAL', 'FILTER', 'INFO', 'FORMAT'],
    start: 1,
    end: 1,
  },
};

/** A GFF file may end in the sequences themselves, which start at a line like this. */
export const FASTA_START = /^(?:##FASTA|>)/;

/** The sequences of a later input follow those of the first, under one such line. */
export function withoutFastaMark(tail: string): string {
  return tail.replace(/^##FASTA.*\r?\n?/, '');
}

/** `lines` are the input's first line and its first row. */
export function detectFormat(
  name: string | undefined,
  lines: readonly string[],
  kind?: RangeKind,
): GenomeFormat | undefined {
  if (kind === 'gff' || kind === 'vcf') return kind;
  const formats = Object.keys(FORMATS) as GenomeFormat[];
  const plainName = name?.replace(/\.b?gz$/i, '') ?? '';
  const found =
    formats.find((format) => lines.some((line) => FORMATS[format].firstLine?.test(line))) ??
    formats.find((format) => FORMATS[format].fileName.test(plainName));
  return !kind || kind === found ? found : undefined;
}
