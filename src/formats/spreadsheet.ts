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

/** A leading apostrophe keeps a name as text. */
export function withGuard(name: string): string {
  return needsGuard(name) ? `'${name}` : name;
}

export function withoutGuard(cell: string): string {
  return cell.startsWith("'") && needsGuard(cell.slice(1)) ? cell.slice(1) : cell;
}

/** As Excel in a Ukrainian locale opens it. */
export function csvOf(rows: readonly (readonly (string | number)[])[]): string {
  return `\ufeff${Papa.unparse([...rows], { delimiter: ';', newline: '\r\n' })}\r\n`;
}
