// Every order in which a run may take vertices of equal weight.
import {
  endingOf,
  lightestUnchecked,
  tableAfter,
  takeStep,
  type Relief,
  type Row,
  type Step,
  type Table,
} from '../../algorithm';
import { sameEntries } from './tables';

interface Taken {
  readonly before: Table;
  readonly step: Step;
  readonly table: Table;
}

/** One valid way through the steps. */
export interface Order {
  readonly steps: readonly Taken[];
  readonly table: Table;
  /** How many steps it takes before the given last table contradicts one. */
  readonly agrees: number;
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

/** One order for each table that a run can end with: the one that agrees longest with `given`. */
export function ordersOf(relief: Relief, given: Table = []): Order[] {
  const { graph } = relief;
  const finished: Order[] = [];
  let open: Order[] = [{ steps: [], table: tableAfter(relief, 0), agrees: 0 }];
  while (open.length > 0) {
    // Orders that reach one table have one future, so only the best of them goes on.
    const reached = new Map<string, Order>();
    for (const order of open) {
      for (const vertex of lightestUnchecked(order.table)) {
        const taken = { before: order.table, ...takeStep(graph, order.table, vertex) };
        const { table } = taken;
        const last = endingOf(graph, table) !== null;
        const steps = [...order.steps, taken];
        const goesOn =
          order.agrees === order.steps.length &&
          !given.some((row, at) => contradicts(taken, at, row, last));
        const next = { steps, table, agrees: order.agrees + Number(goesOn) };
        const key = keyOf(table);
        const rival = reached.get(key);
        if (last) finished.push(next);
        else if (!rival || next.agrees > rival.agrees) reached.set(key, next);
      }
    }
    open = [...reached.values()];
  }
  return finished;
}

/** Every table that some order of ties ends with. */
export function finalTablesOf(relief: Relief): Table[] {
  return ordersOf(relief).map(({ table }) => table);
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
