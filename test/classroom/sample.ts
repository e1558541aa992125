import { idOf, NEW_ASSIGNMENT } from '../../src/classroom/assignment';
import { checksumOf } from '../../src/classroom/checksum';
import { encodeHandIn } from '../../src/classroom/handIn';
import { tasksFor } from '../../src/classroom/tasks';
import { packText } from '../../src/formats/pack';
import { solutionOf } from '../../src/practice/asking/replay';
import { keyOf, play } from '../practice/sample';

export const SET = { ...NEW_ASSIGNMENT, title: 'Тема 3', mode: 'training', students: 4 };

/** A right solution, or one that first leaves the table of step 1 as it was. */
export function handIn(number, name, wrongOnes = false, assignment = SET) {
  const attempts = tasksFor(assignment, number).map(({ task, mode }) =>
    play(
      task,
      mode,
      wrongOnes ? keyOf(task).toSpliced(1, 0, solutionOf(task)[1].blank, 'hint') : keyOf(task),
    ),
  );
  return encodeHandIn(assignment, { name, number }, attempts);
}

export function forged(body, number = 1) {
  const head = `work1=${idOf(SET)}.${number}.${packText(JSON.stringify(body))}`;
  return `${head}.${checksumOf(head)}`;
}
