// Whole runs by a wrong method: one wrong rule, followed at every step. Variants are drawn against
// this list, so it is fixed like the rest of what a variant's number depends on.
import {
  endingOf,
  lightestUnchecked,
  neighboursOf,
  tableAfter,
  takeStep,
  type Graph,
  type Relief,
  type Step,
  type Table,
} from '../../algorithm';
import { wrongChoices, wrongRows, type PlantedKind, type WrongRowKind } from '../variants/planted';
import { keyOf, sameEntries, sameTables } from './tables';

export interface Method {
  /** The vertices that it may check after these steps. With none, it chooses rightly. */
  readonly choices?: (graph: Graph, last: TakenStep, steps: readonly TakenStep[]) => string[];
  /** The wrong rows that it writes whenever a comparison invites them. It is named by the first. */
  readonly rows?: readonly WrongRowKind[];
}

export interface TakenStep {
  readonly step: Step;
  readonly table: Table;
}

const choosing = (kind: PlantedKind): Method => ({
  choices: (graph, { step, table }) =>
    wrongChoices(graph, table, step.vertex).flatMap((each) =>
      each.kind === kind ? each.vertex : [],
    ),
});

const waitingIn = (table: Table): string[] =>
  table.flatMap(({ vertex, checked, weight }) => (checked || weight === null ? [] : vertex));

export const METHODS = {
  lightestNeighbour: {
    choices(graph, { step, table }) {
      const near = neighboursOf(graph, step.vertex).map(({ vertex }) => vertex);
      return lightestUnchecked(table.filter(({ vertex }) => near.includes(vertex)));
    },
  },
  firstReached: {
    choices(_, last, steps) {
      const waiting = waitingIn(last.table);
      const queue = steps.flatMap(({ table }) => waitingIn(table));
      return queue.filter((vertex) => waiting.includes(vertex)).slice(0, 1);
    },
  },
  nearestNeighbour: choosing('nearest-neighbour'),
  lightestEdge: choosing('lightest-edge'),
  byNumber: { choices: (_, { table }) => waitingIn(table).slice(0, 1) },
  neverLowers: { rows: ['missed-improvement'] },
  keepsPredecessor: { rows: ['old-predecessor'] },
  replacesOnTie: { rows: ['tie-predecessor'] },
  overwrites: { rows: ['worse-weight', 'tie-predecessor'] },
  edgeOnly: { rows: ['edge-only'] },
} satisfies Record<string, Method>;

/** The method that makes no mistake. */
export const RIGHT: Method = {};

/** Each way in which the method may take the step after these, and whether that way is wrong. */
export function stepsBy(
  relief: Relief,
  method: Method,
  steps: readonly TakenStep[],
): (TakenStep & { readonly wrong: boolean })[] {
  const { graph } = relief;
  const last = steps.at(-1);
  const before = last?.table ?? tableAfter(relief, 0);
  const lightest = lightestUnchecked(before);
  const own = (last && method.choices?.(graph, last, steps)) ?? [];
  return (own.length > 0 ? own : lightest).map((vertex) => {
    const { step, table } = takeStep(graph, before, vertex);
    const rows = (method.rows ? step.comparisons : [])
      .flatMap((each) => wrongRows(step, each, before[graph.vertices.indexOf(each.vertex)]))
      // Every method gives a vertex its first weight and B_k.
      .filter(({ kind, row }) => method.rows?.includes(kind) && row.predecessor !== null);
    return {
      step,
      table: table.map(
        (right) => rows.find(({ row }) => row.vertex === right.vertex)?.row ?? right,
      ),
      wrong: rows.length > 0 || !lightest.includes(vertex),
    };
  });
}

/** One way from the first table to the last. */
export interface Order {
  readonly steps: readonly TakenStep[];
  readonly table: Table;
}

/** An order of ties for each way in which the method can end. `allows` may rule out a step. */
export function* ordersOf(
  relief: Relief,
  method = RIGHT,
  allows: (table: Table, wrongSteps: number) => boolean = () => true,
): Generator<Order, void> {
  const met = new Set<string>();
  function* onFrom(before: readonly TakenStep[], wrongSteps: number): Generator<Order, void> {
    for (const taken of stepsBy(relief, method, before)) {
      const { table } = taken;
      const wrong = wrongSteps + Number(taken.wrong);
      // Orders that reach one table have one future, unless the method looks back at its steps.
      const key = `${keyOf(table)} ${wrong}`;
      if (!allows(table, wrong) || (!method.choices && met.has(key))) continue;
      met.add(key);
      const steps = [...before, taken];
      if (endingOf(relief.graph, table)) yield { steps, table };
      else yield* onFrom(steps, wrong);
    }
  }
  yield* onFrom([], 0);
}

/** Every table that the method can end with. */
export const finalTablesOf = (relief: Relief, method = RIGHT): Table[] =>
  [...ordersOf(relief, method)].map(({ table }) => table);

/** Whether some order of ties leads the method to this last table. */
export function endsWith(relief: Relief, method: Method, given: Table): boolean {
  // No method changes a checked row.
  const agrees = (table: Table): boolean =>
    table.every((row, at) => !row.checked || sameEntries(row, given[at]));
  return [...ordersOf(relief, method, agrees)].some(({ table }) => sameTables(table, given));
}
