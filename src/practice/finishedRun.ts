import { tableAfter, type Table } from '../algorithm';
import type { Network } from '../networks/network';
import { reliefOf } from '../networks/setup';
import { isSolved, type Story } from './story';
import { readCells } from './turns/fields';
import { Reading } from './turns/turn';
import { changedNetwork } from './turns/weightTurns';
import type { Task } from './variants';

export interface FinishedRun {
  readonly network: Network;
  readonly table: Table;
}

/** The true relief that a task ends with. Of equal routes it keeps the student's, if they are right. */
export function finishedRun({ type, setup, noWeight }: Task, story: Story): FinishedRun {
  const last = isSolved(story) ? story.done.at(-1) : undefined;
  const network =
    last && type === 'weight' ? changedNetwork(setup.network, last.answer) : setup.network;
  const relief = reliefOf({ ...setup, network });
  const own = last?.turn.form === 'table' ? last.turn.table : undefined;
  const table =
    last && own
      ? readCells(relief.graph, own, new Reading(last.answer), noWeight)
      : tableAfter(relief, relief.stepCount);
  // The stars would only show in which order ties were taken.
  return { network, table: table.map((row) => ({ ...row, checked: false })) };
}
