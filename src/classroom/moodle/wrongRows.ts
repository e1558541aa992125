// Which wrong values a row invites, and why.
import { neighboursOf, stepOf, tableAfter, type Relief, type Row } from '../../algorithm';
import { ordersOf } from '../../practice/solving/methods';
import { sameEntries } from '../../practice/solving/tables';
import { flawsOf, workWithFlaw } from '../../practice/variants/flawed';
import { wrongRows, type PlantedKind } from '../../practice/variants/planted';

/** A row as some mistake leaves it. Mistakes of arithmetic, and those made in other rows, have no name. */
export interface WrongRow {
  readonly row: Row;
  readonly kind: PlantedKind | null;
}

/** Mistakes that a student may make at every chance. */
const REPEATED = ['edge-only', 'missed-improvement', 'worse-weight'] as const;

export function wrongRowsOfStep(relief: Relief, number: number): WrongRow[] {
  const step = stepOf(relief, number);
  const before = tableAfter(relief, number - 1);
  const edges = neighboursOf(relief.graph, step.vertex);
  return step.comparisons.flatMap((comparison) => {
    const [old] = before.filter(({ vertex }) => vertex === comparison.vertex);
    // Another edge of the checked vertex, or a sum that is out by one; written only if it is lower.
    const sums = [
      ...edges.map(({ edgeWeight }) => step.weight + edgeWeight),
      comparison.offered - 1,
      comparison.offered + 1,
    ].filter((weight) => weight !== comparison.offered && weight < (old.weight ?? Infinity));
    return [
      ...wrongRows(step, comparison, old),
      ...sums.map((weight) => ({ row: { ...old, weight, predecessor: step.vertex }, kind: null })),
    ];
  });
}

export function wrongRowsOfRun(relief: Relief): WrongRow[] {
  const own = Array.from({ length: relief.stepCount }, (_, at) => wrongRowsOfStep(relief, at + 1));
  const inherited = flawsOf(relief).flatMap((mistake) => {
    const right = tableAfter(relief, mistake.step);
    const last = workWithFlaw(relief, mistake).at(-1)?.table ?? [];
    const isOwn = (at: number): boolean =>
      mistake.vertex === stepOf(relief, mistake.step).vertex &&
      !sameEntries(mistake.table[at], right[at]);
    return last.filter((_, at) => !isOwn(at)).map((row) => ({ row, kind: null }));
  });
  const repeated = REPEATED.flatMap((kind) => {
    const [{ table }] = ordersOf(relief, { rows: [kind] });
    return table.map((row) => ({ row, kind }));
  });
  return [...own.flat(), ...inherited, ...repeated];
}
