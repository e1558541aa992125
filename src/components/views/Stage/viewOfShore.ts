import { stepOf, tableAfter } from '../../../algorithm';
import { reliefOf, type Setup } from '../../../networks/setup';
import type { View } from './view';

/** Block 2 has chosen the step's vertex, and this route leads to it. */
export function viewOfShore(setup: Setup, step: number, route: readonly string[]): View {
  const relief = reliefOf(setup);
  const marks = { current: stepOf(relief, step).vertex, route };
  return {
    caption: `Крок ${step}`,
    aside: ['блок 2'],
    graph: { table: tableAfter(relief, step - 1), marks },
  };
}
