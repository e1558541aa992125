import { finalTable, withoutStars, type Table } from '../../algorithm';
import type { Network } from '../../networks/network';
import { reliefOf } from '../../networks/setup';
import { isSolved, type Story } from './story';
import { tableIn } from '../asking/forms';
import type { Task } from '../tasks';

export interface FinishedRun {
  readonly network: Network;
  readonly table: Table;
}

/** The true relief that a task ends with. Of equal routes it keeps the student's, if they are right. */
export function finishedRun(task: Task, story: Story): FinishedRun {
  const last = isSolved(story) ? story.done.at(-1) : undefined;
  const { setup } = task;
  const changed = last?.turn.networkAfter?.(last.answer);
  const network = changed ?? setup.network;
  const relief = changed ? reliefOf({ ...setup, network }) : task.relief;
  const own = last && story.done.findLast(({ turn }) => turn.form === 'table');
  const table = own ? tableIn(own.turn, own.answer) : finalTable(relief);
  // The stars would only show in which order ties were taken.
  return { network, table: withoutStars(table) };
}
