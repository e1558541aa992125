// What our CSV and its reader agree on.
import Papa from 'papaparse';

export const CSV_HEADER = ['Звідки', 'Куди', 'Вага', 'Рух'] as const;
export const TWO_WAY = 'двосторонній';
export const ONE_WAY = 'односторонній';
export const LONE_VERTEX = 'окрема вершина';

/** Whether a spreadsheet would run the name as a formula, or turn it into a date or a number. */
function needsGuard(name: string): boolean {
  return (
    /^[=+\-@'\d.,(]|^(true|false|істина|хибність)$/i.test(name) && !/^(0|[1-9]\d{0,9})$/.test(name)
  );
}

/**
 * A spreadsheet that takes another separator starts a cell in the middle of a name, whatever the
 * quotes. This is such a separator before a formula's sign. A dash between spaces is no formula.
 */
const INNER_CELL = String.raw`([,;|\t\r\n][\s"]*|\s"*(?!'*- ))`;
const INNER_FORMULA = new RegExp(`${INNER_CELL}(?='*[=+@-])`, 'g');
const INNER_GUARD = new RegExp(`${INNER_CELL}'(?='*[=+@-])`, 'g');

/** An apostrophe at the start of a cell keeps it as text. */
export function withGuard(name: string): string {
  return `${needsGuard(name) ? "'" : ''}${name.replace(INNER_FORMULA, "$1'")}`;
}

export function withoutGuard(cell: string): string {
  const name = cell.startsWith("'") && needsGuard(cell.slice(1)) ? cell.slice(1) : cell;
  return name.includes("'") ? name.replace(INNER_GUARD, '$1') : name;
}

/** As Excel in a Ukrainian locale opens it. */
export function csvOf(rows: readonly (readonly (string | number)[])[]): string {
  return `\ufeff${Papa.unparse([...rows], { delimiter: ';', newline: '\r\n' })}\r\n`;
}
