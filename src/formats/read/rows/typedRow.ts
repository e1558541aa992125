import type { TableRow } from './TableRow';

/** A line cut at its spaces. Quotes keep words together. */
export function typedRow(text: string, line: number): TableRow {
  const typed = text
    .trim()
    .replace(/[;,.]$/, '')
    // A no-break space keeps 1 020 together; anywhere else it is a space.
    .replace(/(\d\u00a0(?=\d{3}(?!\d)))|\u00a0/g, (_, grouped?: string) => grouped ?? ' ');
  const cells = /["«]/.test(typed)
    ? Array.from(typed.matchAll(/"([^"]*)"|«([^»«]*)»|([^ \t]+)/g), ([, a, b, c]) => a ?? b ?? c)
    : typed.split(/[ \t]+/);
  return { line, cells, typed };
}
