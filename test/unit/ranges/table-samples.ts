const tabs = (text: string) => text.replaceAll(' ', '\t');
const VCF = `##fileformat=VCFv4.4\n${tabs('#CHROM POS ID REF ALT QUAL FILTER INFO\n')}`;
const gene = (seqid: string, start: number, end: number) =>
  tabs(`${seqid} s gene ${start} ${end} . + . ID=g${start}\n`);
const BOOKINGS =
  'id,room,check_in,check_out,eur\n1,A,2026-03-04,2026-03-09,0.10\n2,B,2026-03-01,2026-03-02,\n3,A,2026-03-01,2026-03-05,0.2\n';
const LOG =
  '10.1.0.1 - - [01/Mar/2026:09:00:00] "GET /"\nrestart\nMar 1 09:00:01 v1.2.3.400 from 10.0.0.7 port 22\n';

/** As `NOTATIONS`: a name, the input or inputs, the result, and the options. */
export const TABLES = [
  ['a pair that the header names, apart and reversed', 'to,x,from\n9,a,4\n5,b,1\n', 'from,to\n1,9\n'],
  [
    'a pair that only the values show',
    'n,a,who,b\n1,2026-03-04,x,2026-03-09\n2,2026-03-01,y,2026-03-05\n',
    'a,b\n2026-03-01,2026-03-09\n',
  ],
  [
    'such a pair with no header',
    'x,2026-03-04,a,2026-03-09\ny,2026-03-01,b,2026-03-05\n',
    '2026-03-01,2026-03-09\n',
  ],
  [
    'a group replaces the label',
    BOOKINGS,
    'room,check_in,check_out\nA,2026-03-01,2026-03-09\nB,2026-03-01,2026-03-02\n',
    { group: 'room' },
  ],
  ['no groups', BOOKINGS, 'check_in,check_out\n2026-03-01,2026-03-09\n', { group: [] }],
  [
    'exact sums, and cells with nothing',
    BOOKINGS,
    'room,check_in,check_out,eur_sum,eur_max,id_list,count\nA,2026-03-01,2026-03-09,0.30,0.2,"3,1",2\nB,2026-03-01,2026-03-02,,,2,1\n',
    { group: 'room', aggregate: ['eur:sum', 'eur:max', '1:list'], count: true },
  ],
  [
    'sums past 2^53',
    '1,5,9007199254740993\n2,6,0.5\n',
    '1,6,9007199254740993.5\n',
    { start: 1, end: 2, aggregate: '3:sum' },
  ],
  [
    'sums with a decimal comma',
    'von;bis;eur\n1;5;1.200,50\n2;6;0,75\n',
    'von;bis;eur_sum\n1;6;1201,25\n',
    { aggregate: 'eur:sum' },
  ],
  ['a header alone', 'id,room,from,to\n', 'room,from,to\n', { group: 'room' }],
  [
    'cells of several lines',
    'from,to,note\n4,9,"a\n1,""b"""\n1,5,c\n',
    'from,to,note_list\n1,9,"c,a\n1,""b"""\n',
    { aggregate: 'note:list' },
  ],
  [
    'a range in one cell',
    'n,slot,room\n1,10:00-11:00,A\n2,09:00-10:00,A\n',
    'room,slot\nA,09:00-11:00\n',
    { start: 'slot', group: 'room' },
  ],
  [
    'blocks in one cell',
    'net,asn,n\n10.0.1.0/24,7,8\n10.0.0.0/24,7,9\n',
    'asn,net\n7,10.0.0.0/23\n',
    { group: 'asn' },
  ],
  ['columns between blanks', 'a x 4 9\nb x 1 5\n', 'x 1 9\n', { start: 3, end: 4, group: 2 }],
  [
    'a title, spaces and quotes',
    'Stays\n"room", from, to\n"A", 4, 9\nA, 1, 5\n',
    'Stays\n"room", from, to\n"A", 1, 9\n',
  ],
  ['names in a comment', '#to,n,from\n9,a,4\n5,b,1\n', '#from,to\n1,9\n', { start: 'from', end: 'to' }],
  [
    'columns in another order in each input',
    ['from,to,r\n1,5,A\n', 'r,to,from\nA,9.5,4\n'],
    'r,from,to\nA,1,9.5\n',
    { start: 'from', end: 'to', group: 'r' },
  ],
  [
    'lanes of whole rows',
    'to,n,from\n9,a,4\n5,b,1\n',
    'to,n,from,lane\n5,b,1,1\n9,a,4,2\n',
    { op: 'lanes', start: 3, end: 1 },
  ],
  ['a label that starts with #', 'room\tslot\n#1\t4-9\n# note\n#1\t1-5\n', 'room\tslot\n#1\t1-9\n'],
  ['a quoted label without a header', 'A,2,3\n"A",3,7\n', 'A,2,7\n'],
  ['a quoted free label', '"Room A" 1-5\nRoom A 4-9\n', '"Room A" 1-9\n'],
  [
    'BED as R writes it',
    tabs('"chr1" 100000 2e+05\n"chr1" "200001" "3e+05"\n'),
    tabs('"chr1" 100000 200000\n"chr1" 200001 300000\n'),
  ],
  [
    'BED by the names of its columns',
    tabs('c 1 5 a 1 +\nc 2 6 b 2 +\n'),
    tabs('c 1 6 + 3\n'),
    { group: 'strand', aggregate: 'score:sum' },
  ],
  ['GTF, by its first row', tabs('c s exon 10 20 . + . ') + 'gene_id "a";\n', tabs('c 9 20\n')],
  [
    'GFF keeps its directives and its sequences',
    `##gff-version 3\n${gene('b', 1, 5)}###\n##sequence-region a 1 9\n${gene('a', 2, 3)}##FASTA\n>a\nACGT\n`,
    `##gff-version 3\n##sequence-region a 1 9\n${gene('a', 2, 3)}${gene('b', 1, 5)}##FASTA\n>a\nACGT\n`,
    { op: 'sort' },
  ],
  [
    'the sequences of two GFF files',
    [`${gene('b', 1, 5)}##FASTA\n>b\nAC`, `${gene('a', 2, 3)}##FASTA\n>a\nGT\n`],
    `${gene('a', 2, 3)}${gene('b', 1, 5)}##FASTA\n>b\nAC\n>a\nGT\n`,
    { op: 'sort' },
  ],
  ['sequences are no features', `${gene('a', 2, 3)}>a\nACGT\n`, tabs('a 1 3\n')],
  [
    'a variant reaches to END, or as far as SVLEN',
    VCF +
      tabs('a 10 . N <DEL> . . CIEND=99;END=20\nb 10 . N <DUP> . . SVLEN=5\nc 10 . N <INS> . . SVLEN=5\n'),
    tabs('a 9 20\nb 9 15\nc 9 10\n'),
  ],
  [
    'a region counts from 1 beside a genome file',
    [tabs('c 9 10\nc 10 11\nc 20 21\n'), 'c:11-20\n'],
    tabs('c 9 10\nc 20 21\n'),
    { op: 'apart' },
  ],
  [
    'bookings that clash',
    [BOOKINGS, 'room,from,to\nA,2026-03-09,2026-03-12\n'],
    'id,room,check_in,check_out,eur\n1,A,2026-03-04,2026-03-09,0.10\n',
    { op: 'overlapping', group: 'room' },
  ],
  [
    'bookings on a holiday',
    [BOOKINGS, '2026-03-08\n2026-05-01\n'],
    'id,room,check_in,check_out,eur\n1,A,2026-03-04,2026-03-09,0.10\n',
    { op: 'overlapping', start: 'check_in', end: 'check_out' },
  ],
  [
    'the lines of a log in a blocklist',
    [LOG, 'Fern Net:10.0.0.0-10.0.0.9\n'],
    'Mar 1 09:00:01 v1.2.3.400 from 10.0.0.7 port 22\n',
    { op: 'overlapping' },
  ],
  [
    'the lines of a log outside it',
    [LOG, '10.0.0.0/24\n'],
    'restart\n10.1.0.1 - - [01/Mar/2026:09:00:00] "GET /"\n',
    { op: 'apart' },
  ],
  [
    'a column of addresses',
    ['dst,src\n10.0.0.1,8.8.8.8\n8.8.8.8,10.0.0.2\n', '10.0.0.0/8\n'],
    'dst,src\n8.8.8.8,10.0.0.2\n',
    { op: 'overlapping', start: 'src' },
  ],
  [
    'a log in a table',
    ['ms,bytes,n,ip\n5,90,200,10.0.0.1\n6,70,200,8.0.0.1\n', '10.0.0.0/8\n'],
    'ms,bytes,n,ip\n6,70,200,8.0.0.1\n',
    { op: 'apart' },
  ],
  [
    'a source and a destination are no range',
    ['src,dst\n9.0.0.1,11.0.0.1\n', '10.0.0.0/8\n'],
    'src,dst\n',
    { op: 'overlapping' },
  ],
  ['rows that need the grammar', 'name,start,end\n  a,1,5,\n  a,3-9,\n', 'name,start,end\n  a,1,9,\n'],
  ['BED in a list', '- a 10 20\n- a 20 30\n', '- a 10 30\n'],
  ['a filter against nothing', ['4-9\n1-2\n', ''], '1-2\n4-9\n', { op: 'apart' }],
  [
    'an owner with colons and commas',
    'A: b, Inc:10.0.0.4-10.0.0.9\n3com:1.0.0.0-1.0.0.9\nA: b, Inc:10.0.0.0-10.0.0.3\n',
    '3com:1.0.0.0-1.0.0.9\nA: b, Inc:10.0.0.0-10.0.0.9\n',
  ],
  ['open ends', '1-3\n..2\n12..\n9-11\n', '..3\n9-\n'],
  ['open ends in brackets', '[5,∞)\n(-∞,1]\n[3,6)\n', '(-∞,2)\n[3,∞)\n'],
  ['open ends as PostgreSQL writes them', '[5,)\n[3,6)\n', '[3,)\n'],
  ['no end at all', '..5\n3..\n', '-∞..∞\n'],
  ['open dates', '2026-03-05 -\n2026-03-01 - 2026-03-04\n', '2026-03-01 -\n'],
  ['open times', '22:00-\n21:00-22:00\n', '21:00-\n'],
  ['an open end in a table', 'r,from,to\nA,4.5,inf\nA,1,5\n', 'r,from,to\nA,1,∞\n'],
  ['what an open range leaves', ['1-\n', '5-9\n20-\n'], '1-4\n10-19\n', { op: 'subtract' }],
  [
    'days in their order',
    'Tue 9:00-10:00\nFri 9:00-10:00\nMon 9:00-10:00\n',
    'Mon 9:00-10:00\nTue 9:00-10:00\nFri 9:00-10:00\n',
    { by: 'list' },
  ],
  [
    'labels in a given order',
    'a,1,2\nlow,1,2\nhigh,1,2\n',
    'high,1,2\nlow,1,2\na,1,2\n',
    { list: ['high', 'low'] },
  ],
  [
    'labels that the order finds equal stay apart',
    'r,from,to\n1.0,1,5\n1,2,6\n1.0,4,9\n',
    'r,from,to\n1,2,6\n1.0,1,9\n',
    { by: 'number' },
  ],
  [
    'a filter in natural order',
    [tabs('c10 1 5\nc2 1 5\nc9 1 5\n'), tabs('c10 2 3\nc2 2 3\n')],
    tabs('c2 1 5\nc10 1 5\n'),
    { op: 'overlapping', by: 'natural' },
  ],
];

/** As `REFUSALS`: a name, the input or inputs, the message, and the options. */
export const TABLE_REFUSALS = [
  ['a column of ends that is empty', 'room,from,to\nA,1,\nB,2,\n', /2: "A,1," has nothing in column "to"/],
  [
    'several pairs',
    'txStart,txEnd,cdsStart,cdsEnd\n1,20,5,8\n',
    /in txStart and txEnd or in cdsStart and cdsEnd/,
  ],
  ['a column that is not there', BOOKINGS, /no column "from".*"check_in"/, { start: 'from' }],
  ['a column past the last', BOOKINGS, /no column 9/, { group: 9 }],
  ['an end without a start', BOOKINGS, /none for the start/, { end: 2 }],
  ['a sum of words', BOOKINGS, /2: "A" in column "room" is not a number/, { aggregate: 'room:sum' }],
  ['an aggregate outside a merge', BOOKINGS, /only with merge/, { op: 'gaps', aggregate: 'eur:sum' }],
  ['a quote that is never closed', 'from,to,n\n1,5,a\n2,6,"b\n', /3: A quote in this row is never closed/],
  [
    'a word in a position of unnamed BED',
    tabs('c 110 220\nc ca._150 400\n').replace('_', ' '),
    /2: "ca. 150" in column "start"/,
  ],
  ['GFF that counts from 0', `##gff-version 3\n${gene('a', 0, 3)}`, /2: "0" .* below 1/],
  ['GFF without tabs', '##gff-version 3\na s gene 1 5 . + . x\n', /2: .* has no tabs/],
  [
    'to sort two formats into one',
    [gene('a', 1, 3), tabs('a 1 3\n')],
    /not those of the first input, which is GFF/,
    { op: 'sort' },
  ],
  ['inputs with other groups', [BOOKINGS, '2026-03-08\n2026-05-01\n'], /have no label, but .* 2 labels/],
  [
    'a faulty address in a list that is filtered',
    ['10.0.0.1\n10.0.0.256\n', '10.0.0.0/8\n'],
    /2: "10.0.0.256"/,
    { op: 'apart' },
  ],
  ['a faulty IPv6 block as an owner and a block', '2001:db8::/32\n2001:zz:db8::/32\n', /2: /],
  [
    'a filter of another kind',
    ['1-5\n', '10.0.0.0/8\n'],
    /holds addresses, but another input holds integers/,
    { op: 'apart' },
  ],
  ['an open end before a word', '1-5\n7- soon\n', /2: "7- soon" is not a range/],
  ['to expand an open range', '1-5\n..3\n', /2: .*open end/, { op: 'expand' }],
];
