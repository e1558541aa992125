// The student's tables beside those of a right run, for a review.
import { tableAfter, type Step, type Table } from '../../algorithm';
import { tableIn } from '../asking/forms';
import { sameEntries } from '../solving/tables';
import { nearestOrder, runInOrder } from '../solving/ties';
import type { Task } from '../tasks';
import { refusedIn, type Story } from './story';

export interface ComparedStep {
  /** Absent past the end of the right run. Step 0 checks no vertex. */
  readonly right?: { readonly table: Table; readonly step?: Step };
  /** Absent where the student wrote no table here. */
  readonly own?: {
    readonly table: Table;
    readonly vertex?: string;
    /** The weight in the step's heading as it was typed, and whether that heading is a mistake. */
    readonly heading?: { readonly weight: string; readonly wrong: boolean };
  };
  /** The vertices of the rows in which the two differ. */
  readonly differing: readonly string[];
}

function compared(right: ComparedStep['right'], own: ComparedStep['own']): ComparedStep {
  const rows = own?.table.filter((row, at) => {
    const due = right?.table[at] ?? row;
    return !sameEntries(row, due) || row.checked !== due.checked;
  });
  return { right, own, differing: rows?.map(({ vertex }) => vertex) ?? [] };
}

/**
 * A step each, from step 0, in the order of ties that fits the student's work. Empty unless the task
 * was a written solution: on paper, or in the book's form.
 */
export function comparisonOf({ relief, onPaper }: Task, { done }: Story): ComparedStep[] {
  const tables = done.filter(({ turn }) => turn.form === 'table');
  const first = { table: tableAfter(relief, 0) };
  if (onPaper && tables.length > 0) {
    // The first try is the one that is on the student's paper.
    const given = tableIn(tables[0].turn, (refusedIn(tables[0]).at(0) ?? tables[0]).answer);
    const { steps, table: last } = nearestOrder(relief, given);
    // Stars are not typed in.
    const own = { table: given.map((row, at) => ({ ...row, checked: last[at].checked })) };
    return [first, ...steps].map((right, at) =>
      compared(right, at === steps.length ? own : undefined),
    );
  }
  if (!done.some(({ turn }) => turn.form === 'heading')) return [];

  const headings = done.filter(({ turn }) => turn.form === 'heading');
  const owns = tables.map(({ turn, answer }, step) => {
    const heading = step > 0 ? headings[step - 1] : undefined;
    return {
      table: tableIn(turn, answer),
      vertex: turn.marks.current,
      heading: heading && { weight: heading.answer.height, wrong: heading.mistakes.length > 0 },
    };
  });
  const rights = [
    first,
    ...runInOrder(
      relief,
      owns.map(({ vertex }) => vertex),
    ),
  ];
  const length = Math.max(rights.length, owns.length);
  return Array.from({ length }, (_, step) => compared(rights.at(step), owns.at(step)));
}
