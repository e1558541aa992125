import { expect, test } from 'vitest';
import { routeIn } from '../../../src/practice/solving/tables';
import { ordersOf } from '../../../src/practice/solving/ties';
import { runOf, tableOf, withRows } from '../../sketch';

/** B and C tie at step 2, and whichever goes first stands in D's row. */
const { relief } = runOf('A-B 1, A-C 1, B-D 1, C-D 1, D-E 2');
const B_FIRST = tableOf('A 0, B 1 A, C 1 A, D 2 B, E 4 D');

test.each([
  ['E 4 D', [4, 1]],
  ['D 2 C', [1, 4]],
  ['E 3 A', [0, 0]],
  ['E 3 B', [1, 1]],
  ['E 3 E', [3, 1]],
  ['B 0.5 D', [1, 1]],
])('with the row %s, a last table follows the two orders for %j steps', (row, steps) => {
  expect(ordersOf(relief, withRows(B_FIRST, row)).map(({ agrees }) => agrees)).toEqual(steps);
});

test.each(['D 999 B', 'D 2 E', 'D 2'])('a table with the row %s holds no route to E', (row) => {
  const table = withRows(B_FIRST, row).map((each) =>
    each.weight === 999 ? { ...each, weight: null } : each,
  );
  expect(routeIn(table, 'A', 'E')).toBeNull();
  expect(routeIn(table, 'A', 'C').length).toBe(1);
});
