import { expect, test } from 'vitest';
import { decodeAssignment, idOf } from '../../src/classroom/assignment';
import { gradeWork } from '../../src/classroom/grade';
import { decodeHandIn } from '../../src/classroom/handIn';
import samples from '../fixtures/classroom-v1.json';

// Teachers and students hold these links. Never update the samples.
test.each(samples)(
  'a version 1 link gives the same tasks, and its hand-in the same score: %#',
  (sample) => {
    const { assignment } = decodeAssignment(sample.assignment);
    expect(decodeHandIn(sample.handIn)).toMatchObject({
      assignment: idOf(assignment),
      name: 'Олена',
      number: 7,
    });
    expect(
      gradeWork(assignment, sample.handIn).tasks.map(
        ({ task, score }) =>
          `${task.id.kind} ${task.id.variant} from ${task.setup.source}: ${score.earned}/${score.points.length}`,
      ),
    ).toEqual(sample.tasks);
  },
);
