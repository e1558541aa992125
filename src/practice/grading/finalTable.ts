// Grades a table of which only the end is known: it is right if some order of ties gives it.
import {
  endingOf,
  lightestUnchecked,
  neighboursOf,
  tableAfter,
  takeStep,
  type Graph,
  type Relief,
  type Row,
  type Step,
  type Table,
} from '../../algorithm';
import type { Finding, MistakeKind } from './findings';
import { causesOfRow } from './rowCauses';
import { sameEntries } from './step';

interface Taken {
  readonly before: Table;
  readonly step: Step;
  readonly table: Table;
}

/** One valid way through the steps, and where the given table first parts from it. */
interface Order {
  readonly steps: readonly Taken[];
  readonly table: Table;
  readonly clash: { readonly number: number; readonly row: number } | null;
}

export interface Graded {
  /** The valid final table that the given one follows for longest. */
  readonly nearest: Table;
  /** The earliest step that the given table contradicts, if there is one. */
  readonly findings: readonly Finding<'contradiction'>[];
}

/** Whether no run through this step can end with `given`, the row at `at`. */
function contradicts({ step, table }: Taken, at: number, given: Row, last: boolean): boolean {
  const now = table[at];
  if (sameEntries(now, given)) return false;
  // A later step may still change the row, but only by lowering it, and with its own vertex in B_k.
  const lower = (given.weight ?? Infinity) < (now.weight ?? Infinity);
  return now.checked || last || !lower || given.predecessor === step.vertex;
}

/** Among valid tables, the stars and B_k settle the weights. */
const keyOf = (table: Table): string =>
  JSON.stringify(table.map(({ checked, predecessor }) => (checked ? [predecessor] : predecessor)));

const lasts = ({ clash }: Order): number => clash?.number ?? Number.MAX_SAFE_INTEGER;

function ordersOf(relief: Relief, given: Table): Order[] {
  const { graph } = relief;
  const finished: Order[] = [];
  let open: Order[] = [{ steps: [], table: tableAfter(relief, 0), clash: null }];
  while (open.length > 0) {
    // Orders that reach one table have one future, so only the best of them goes on.
    const reached = new Map<string, Order>();
    for (const order of open) {
      for (const vertex of lightestUnchecked(order.table)) {
        const taken = { before: order.table, ...takeStep(graph, order.table, vertex) };
        const { table } = taken;
        const last = endingOf(graph, table) !== null;
        const steps = [...order.steps, taken];
        const row = given.findIndex((each, at) => contradicts(taken, at, each, last));
        const clash = order.clash ?? (row < 0 ? null : { number: steps.length, row });
        const next = { steps, table, clash };
        const key = keyOf(table);
        const rival = reached.get(key);
        if (last) finished.push(next);
        else if (!rival || lasts(next) > lasts(rival)) reached.set(key, next);
      }
    }
    open = [...reached.values()];
  }
  return finished;
}

/** Every table that some order of ties ends with. */
export function finalTablesOf(relief: Relief): Table[] {
  return ordersOf(relief, []).map(({ table }) => table);
}

/** For each step from 1, every way in which some order of ties takes it. */
export function validStepsOf(relief: Relief): Pick<Taken, 'step' | 'table'>[][] {
  const levels: Pick<Taken, 'step' | 'table'>[][] = [];
  let open = [tableAfter(relief, 0)];
  while (open.length > 0) {
    const taken = open.flatMap((table) =>
      lightestUnchecked(table).map((vertex) => takeStep(relief.graph, table, vertex)),
    );
    levels.push(taken);
    const distinct = new Map(taken.map(({ table }) => [keyOf(table), table]));
    open = [...distinct.values()].filter((table) => endingOf(relief.graph, table) === null);
  }
  return levels;
}

/** A wrong row was written when the vertex in its B_k was checked, so that step names the slip. */
function causesOf(
  graph: Graph,
  steps: readonly Taken[],
  at: number,
  given: Row,
  right: Row,
): MistakeKind[] {
  const written = steps.find(({ step }) => step.vertex === given.predecessor);
  const comparison = written?.step.comparisons.find(({ vertex }) => vertex === given.vertex);
  if (!written || !comparison) {
    if (given.weight === right.weight) return ['wrong-predecessor'];
    if (given.weight === null) return ['missed-improvement'];
    if (given.predecessor === null) return [];
    // The vertex in B_k never looked at this row: it has no edge here, or its turn came too late or never.
    const adjacent = neighboursOf(graph, given.predecessor).some(
      ({ vertex }) => vertex === given.vertex,
    );
    if (!adjacent) return ['changed-non-adjacent'];
    return steps.some(({ step }) => step.vertex === given.vertex) ? ['changed-checked'] : [];
  }
  if (sameEntries(written.table[at], given)) return ['missed-improvement'];
  if (given.weight === right.weight && comparison.offered !== right.weight) {
    return [comparison.lowered ? 'old-predecessor' : 'wrong-predecessor'];
  }
  return causesOfRow(graph, written.step, comparison, written.before[at], given);
}

export function gradeFinalTable(relief: Relief, given: Table): Graded {
  const wrongRows = ({ table }: Order): number =>
    table.filter((row, at) => !sameEntries(row, given[at])).length;
  const [{ steps, table, clash }] = ordersOf(relief, given).sort(
    (a, b) => lasts(b) - lasts(a) || wrongRows(a) - wrongRows(b),
  );
  if (!clash) return { nearest: table, findings: [] };
  const { number, row } = clash;
  const { step, table: after } = steps[number - 1];
  const causes = causesOf(relief.graph, steps, row, given[row], table[row]);
  return {
    nearest: table,
    findings: [
      {
        about: 'contradiction',
        causes,
        number,
        step,
        given: given[row],
        after: after[row],
        right: table[row],
      },
    ],
  };
}
