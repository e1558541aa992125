// The runs that a bank's questions are made from.
import { reliefOf } from '../../networks/setup';
import type { Task } from '../../practice/tasks';
import { ownTask } from '../../practice/tasks/own';
import { seededRandom } from '../../practice/variants/random';
import { wideNetwork } from '../../practice/variants/wideNetwork';
import { contentOf, type Assignment, type OwnNetwork } from '../assignment';
import { MOST_QUESTIONS } from '../limits';
import { sourcesOf, tasksFor } from '../tasks';
import { heavierOutcome, stepToAsk } from './stepMarks';

/** A bank has whole runs only, whatever else the assignment sets. */
function runsOf(assignment: Assignment): Assignment {
  return { ...assignment, kinds: ['relief'], count: 1, versions: undefined };
}

const ownRuns = (own: OwnNetwork): Task[] =>
  sourcesOf(own).map((source) => ownTask(own, source, 'relief'));

/** A run for each student, as far as they differ. */
export function finalTasks(assignment: Assignment): Task[] {
  const { own, students } = assignment;
  if (own) return ownRuns(own).slice(0, students);
  return Array.from(
    { length: Math.min(students, MOST_QUESTIONS) },
    (_, at) => tasksFor(runsOf(assignment), at + 1)[0].task,
  );
}

/**
 * The same, of the runs that have a step to ask; a network from the lab may have none. The site's
 * variants will not do: their weights are so small that the winning sum is mostly P_k + 1.
 */
export function stepTasks(assignment: Assignment): Task[] {
  const { own, size, students } = assignment;
  if (own) {
    return ownRuns(own)
      .filter(({ relief }) => stepToAsk(relief) !== null)
      .slice(0, students);
  }
  const random = seededRandom(contentOf(runsOf(assignment)));
  const tasks: Task[] = [];
  while (tasks.length < Math.min(students, MOST_QUESTIONS)) {
    const network = wideNetwork(size, random);
    // Left to chance, the heavier row is mostly the one to lower, and that could be guessed.
    const heavier = tasks.length % 2 === 0 ? 'lowered' : 'refused';
    const start = random
      .shuffle(network.places)
      .find(
        ({ name }) => heavierOutcome(reliefOf({ network, source: name, unit: false })) === heavier,
      );
    if (start) tasks.push(ownTask(network, start.name, 'relief'));
  }
  return tasks;
}
