import { finalTable, withoutStars, type Table } from '../../algorithm';
import type { Network } from '../../networks/network';
import { reliefOf } from '../../networks/setup';
import { isSolved, type Story } from './story';
import { tableForm } from '../asking/forms';
import { Reading } from '../asking/typed';
import type { Task } from '../tasks';

export interface FinishedRun {
  readonly network: Network;
  readonly table: Table;
}

/** The true relief that a task ends with. Of equal routes it keeps the student's, if they are right. */
export function finishedRun(task: Task, story: Story): FinishedRun {
  const last = isSolved(story) ? story.done.at(-1) : undefined;
  const { setup, noWeight } = task;
  const changed = last?.turn.networkAfter?.(last.answer);
  const network = changed ?? setup.network;
  const relief = changed ? reliefOf({ ...setup, network }) : task.relief;
  const own = last?.turn.form === 'table' ? last.turn.table : undefined;
  const table =
    last && own
      ? tableForm(relief.graph, own, noWeight).read(new Reading(last.answer))
      : finalTable(relief);
  // The stars would only show in which order ties were taken.
  return { network, table: withoutStars(table) };
}
