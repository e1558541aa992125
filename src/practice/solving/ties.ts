// Right runs, in the orders in which they may take vertices of equal weight.
import { least } from 'd3';
import { endingOf, type Relief, type Row, type Table } from '../../algorithm';
import { ordersOf, RIGHT, stepsBy, type Order, type TakenStep } from './methods';
import { keyOf, sameEntries } from './tables';

/** With unit weights there are hundreds. */
const rightOrders = new WeakMap<Relief, Order[]>();

/** The order that a last table most likely came from: the fewest rows differ, and then the fewest B_k. */
export function nearestOrder(relief: Relief, given: Table): Order {
  const orders = rightOrders.get(relief) ?? [...ordersOf(relief)];
  rightOrders.set(relief, orders);
  const differences = ({ table }: Order, same: (a: Row, b: Row) => boolean): number =>
    table.filter((row, at) => !same(row, given[at])).length;
  const distance = (order: Order): number =>
    given.length * differences(order, sameEntries) +
    differences(order, (a, b) => a.predecessor === b.predecessor);
  return least(orders, distance) ?? orders[0];
}

/** The right run that takes, of tied vertices, the one that comes first in `chosen`. */
export function runInOrder(relief: Relief, chosen: readonly (string | undefined)[]): TakenStep[] {
  const steps: TakenStep[] = [];
  do {
    const ways = stepsBy(relief, RIGHT, steps);
    const own = chosen.flatMap((each) => ways.filter(({ step }) => step.vertex === each));
    steps.push(own.at(0) ?? ways[0]);
  } while (!endingOf(relief.graph, steps[steps.length - 1].table));
  return steps;
}

/** For each step from 1, every way in which some order of ties takes it. */
export function validStepsOf(relief: Relief): TakenStep[][] {
  const levels: TakenStep[][] = [];
  for (let taken: TakenStep[] = stepsBy(relief, RIGHT, []); taken.length > 0;) {
    levels.push(taken);
    const distinct = new Map(taken.map((each) => [keyOf(each.table), each]));
    taken = [...distinct.values()]
      .filter(({ table }) => !endingOf(relief.graph, table))
      .flatMap((each) => stepsBy(relief, RIGHT, [each]));
  }
  return levels;
}
