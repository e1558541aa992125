import { stepOf, tableAfter } from '../../../algorithm';
import type { Marks } from '../../../networks/picture/marks';
import { reliefOf, type Setup } from '../../../networks/setup';
import type { View } from './view';

/** Block 2 has chosen the step's vertex. */
export function viewOfShore(setup: Setup, step: number, marks: Marks): View {
  const relief = reliefOf(setup);
  const current = stepOf(relief, step).vertex;
  return {
    caption: `Крок ${step}`,
    aside: ['блок 2'],
    graph: { table: tableAfter(relief, step - 1), marks: { current, ...marks } },
  };
}
