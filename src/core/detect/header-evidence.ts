// Tells names and units from data, by comparing each cell of a row with the column under it.
import { mostly } from '../orders/mostly';

export type Rows = readonly (readonly string[])[];

const COMMON_NAME =
  /(?:^|[\s_.-])(?:id|name|key|value|title|type|kind|date|time|city|country|state|e-?mail|code|label|description|category|status|item|price|amount|count|notes?|comments?|user|word|text|url)$/i;
/** A number, a date, a time or an address, with a sign, a currency or a short unit. */
const FIGURE = /^[^\p{L}\d]{0,3}\d[\d\s.,:/+'’TZeE-]*(?:[\p{L}%\p{Sc})]{1,3})?$/u;
const PLACEHOLDER = /^(?:n\/?a|nan|null|none|-+|\?)$/i;
const YEAR = /^(?:19|20)\d\d$/;
const UNIT_SYMBOL =
  /^(?:[pnµμumcdhkMGT]?(?:m|g|s|l|L|Hz|Pa|bar|W|Wh|V|A|Ah|J|N|Nm|mol|i?B|bit|bps|cal)|[thdK]|min|hr?s?|yr?s?|ha|ft|in|mi|lbs?|oz|gal|psi|mph|kts?|[rb]pm|pp[mbt]|dB|hp|px|pcs|mmHg|[°º] ?[CF]?|[%‰#\p{Sc}]|USD|EUR|GBP|CHF|JPY|UTC)$/u;
const UNIT_WORD =
  /^(?:units?|percent|count|deg(?:rees?)?(?:[ _]?\w+)?|celsius|kelvin|volts?|watts?|tonnes?|(?:sec(?:ond)?|minute|hour|day|year)s?|(?:kilo|centi|milli)?(?:met(?:er|re)|gram|lit(?:er|re))s?)$/i;

/** Above 0 if the row reads as names for the columns below it, below 0 if it reads as one of their rows. */
export function headerEvidence(row: readonly string[], rows: Rows): number {
  if (isRule(rows[0])) return 1;
  // Tables that were joined repeat their header.
  const below = row.some(isFigure) ? rows : rows.filter((other) => other.join() !== row.join());
  const series = seriesIn(row).filter((i) => !below.slice(0, 3).some((other) => seriesIn(other).includes(i)));
  return row.reduce((sum, cell, i) => sum + (series.includes(i) ? 0.5 : vote(cell, columnOf(below, i))), 0);
}

export function isRule(row: readonly string[] = []): boolean {
  return row.some((cell) => cell.includes('--')) && row.every((cell) => /^[-:=+]*$/.test(cell));
}

/** A row such as `,kg,cm`: units above columns of figures, and nothing that could be a value above the others. */
export function isUnitRow(row: readonly string[], below: Rows): boolean {
  const cells = row.map((cell, i) => {
    const column = columnOf(below, i);
    return { cell, column, isOverFigures: mostly(column, isFigure) };
  });
  const filled = cells.filter(({ cell }) => cell !== '' && !/^(?:-+|\[-?\]|\(-?\))$/.test(cell));
  return (
    filled.some(({ cell, isOverFigures }) => isOverFigures && isUnit(cell)) &&
    filled.every(
      ({ cell, column, isOverFigures }) =>
        !isFigure(cell) && !column.includes(cell) && (isOverFigures || isUnit(cell)),
    )
  );
}

/** `kg`, `m2`, `[km/h]`, `mg/m³`, `degrees_north`. */
function isUnit(cell: string): boolean {
  const parts = cell.replace(/^[[(]|[\])]$/g, '').split(/(?:\^?-?\d|[²³]|[/·*])+ ?/);
  const named = parts.filter(Boolean);
  return named.length > 0 && named.every((part) => UNIT_SYMBOL.test(part) || UNIT_WORD.test(part));
}

function columnOf(rows: Rows, index: number): string[] {
  return rows.map((row) => row[index]).filter((cell) => cell && !PLACEHOLDER.test(cell));
}

function isFigure(cell: string): boolean {
  return FIGURE.test(cell);
}

/** The places of whole numbers that go in even steps from cell to cell: two years, or four of any others. */
function seriesIn(row: readonly string[]): number[] {
  const values = row.map((cell) => (/^\d+$/.test(cell) ? Number(cell) : NaN));
  const places = new Set<number>();
  for (let i = 0; i + 1 < row.length; i++) {
    const step = values[i + 1] - values[i];
    const areYears = YEAR.test(row[i]) && YEAR.test(row[i + 1]) && Math.abs(step) <= 10;
    const length = areYears ? 2 : 4;
    const run = Array.from({ length }, (_, n) => i + n);
    if (step !== 0 && run.every((at, n) => values[at] === values[i] + n * step))
      run.forEach((at) => places.add(at));
  }
  return [...places];
}

function vote(cell: string, column: readonly string[]): number {
  if (cell === '') return 0;
  if (PLACEHOLDER.test(cell)) return -1;
  if (isFigure(cell)) return figureVote(cell, column);
  if (COMMON_NAME.test(cell.replace(/(?<=[a-z])(?=[A-Z])/g, ' '))) return column.includes(cell) ? 0 : 0.5;
  if (column.includes(cell)) return -0.5;
  if (mostly(column, isFigure)) return 1;
  for (const trait of [/\d/, /[@/]/]) {
    if (mostly(column, (value) => trait.test(value))) return trait.test(cell) ? -0.25 : 0.5;
  }
  return 0;
}

/** A figure is a name if it is unlike all that stands under it: a date or `18-24` over counts, a year over rates. */
function figureVote(cell: string, column: readonly string[]): number {
  if (column.length < 2) return -1;
  const isCompound = (value: string): boolean => /\d ?[-/:] ?\d/.test(value);
  if (isCompound(cell)) return column.some(isCompound) ? -1 : 0.5;
  if (!YEAR.test(cell)) return -1;
  const counts = column.filter((value) => /^\d+$/.test(value)).map(Number);
  if (counts.length === 0) return 0.5;
  // Far from every count under it, a year says nothing either way.
  return counts.every((count) => count < 1000) || counts.every((count) => count > 10_000) ? 0 : -1;
}
