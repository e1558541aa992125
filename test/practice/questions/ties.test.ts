import { expect, test } from 'vitest';
import { ownRoute } from '../../../src/practice/solving/tables';
import { tableOf, withRows } from '../../sketch';

const B_FIRST = tableOf('A 0, B 1 A, C 1 A, D 2 B, E 4 D');

test.each(['D 999 B', 'D 2 E', 'D 2'])('a table with the row %s holds no route to E', (row) => {
  const table = withRows(B_FIRST, row).map((each) =>
    each.weight === 999 ? { ...each, weight: null } : each,
  );
  expect(ownRoute(table, 'A', 'E')).toBeNull();
  expect(ownRoute(table, 'A', 'C').length).toBe(1);
});
