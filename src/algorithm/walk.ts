import type { Ending, Relief } from './relief';
import { stepOf, type Comparison, type Step } from './steps';
import { endingOf, lightestUnchecked, tableAfter, writeStep, type Row, type Table } from './table';

/** One visit to a numbered block of Fig. 2.5, with the table as the block leaves it. */
export type Visit = { readonly step: number; readonly table: Table } & (
  | { readonly block: 1 }
  | { readonly block: 2; readonly current: Step; readonly tied: readonly string[] }
  | { readonly block: 3 | 4 | 5; readonly current: Step; readonly comparison: Comparison }
  | { readonly block: 6; readonly current: Step; readonly remaining: readonly string[] }
  | { readonly block: 7; readonly current: Step }
  | { readonly block: 8; readonly current: Step; readonly ending: Ending | null }
);

/**
 * The blocks that one step passes through, in order. Step 0 is block 1 alone. Neighbours may be taken
 * in any order, and come in the order of rows, after `first` if that is one.
 */
export function walkStep(relief: Relief, step: number, first?: string): Visit[] {
  if (step === 0) return [{ block: 1, step, table: tableAfter(relief, 0) }];
  const taken = stepOf(relief, step);
  const comparisons = taken.comparisons.toSorted(
    (a, b) => Number(b.vertex === first) - Number(a.vertex === first),
  );
  const current = { ...taken, comparisons };
  let table = tableAfter(relief, step - 1);
  const write = (written: Comparison[], marked: boolean): Table => {
    const rows: Row[] = [...table];
    writeStep(relief.graph, rows, { ...current, comparisons: written }, marked);
    return rows;
  };

  const tied = lightestUnchecked(table).filter((vertex) => vertex !== current.vertex);
  const visits: Visit[] = [{ block: 2, step, table, current, tied }];
  current.comparisons.forEach((comparison, at) => {
    visits.push({ block: 3, step, table, current, comparison });
    visits.push({ block: 4, step, table, current, comparison });
    if (comparison.lowered) {
      table = write([comparison], false);
      visits.push({ block: 5, step, table, current, comparison });
    }
    const remaining = current.comparisons.slice(at + 1).map(({ vertex }) => vertex);
    visits.push({ block: 6, step, table, current, remaining });
  });
  // The book draws no way round block 3 for a vertex without unchecked neighbours.
  if (current.comparisons.length === 0) {
    visits.push({ block: 6, step, table, current, remaining: [] });
  }

  table = write([], true);
  visits.push({ block: 7, step, table, current });
  visits.push({ block: 8, step, table, current, ending: endingOf(relief.graph, table) });
  return visits;
}
