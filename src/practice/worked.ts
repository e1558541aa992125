import { tableAfter, type Table } from '../algorithm';
import { reliefOf } from '../networks/setup';
import type { TaskOf } from './variants';

export interface ShownStep {
  readonly step: number;
  readonly vertex: string | null;
  readonly table: Table;
}

/** The flawed solution as the student sees it, from step 0. */
export function shownSteps({ setup, work }: TaskOf<'mistake'>): ShownStep[] {
  const start = { vertex: null, table: tableAfter(reliefOf(setup), 0) };
  return [start, ...work].map((each, step) => ({ ...each, step }));
}
