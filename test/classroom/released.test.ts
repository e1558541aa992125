// What release 34eb20f left with students and teachers.
import { expect, test } from 'vitest';
import { decodeAssignment } from '../../src/classroom/assignment';
import { gradeWork } from '../../src/classroom/grade';
import { tasksFor } from '../../src/classroom/tasks';
import { readProgress } from '../../src/components/views/progressFile/format';
import { encodeTaskId } from '../../src/practice/tasks/id';
import released from '../fixtures/released/34eb20f.json';

const opened = (link) => decodeAssignment(link.split('=')[1]).assignment;

test('an assignment gives a student the same tasks', () => {
  const tasks = tasksFor(opened(released.assignmentLink), 2);
  expect(tasks.map(({ task }) => encodeTaskId(task.id))).toEqual(released.assignedToNumber2);
});

test('a hand-in gets the same row of the class table', () => {
  const work = gradeWork(opened(released.assignmentLink), released.handInLink.split('#')[1]);
  const row = [work.number, work.name, ...work.tasks.map(({ score }) => score.earned)];
  expect([...row.map(String), `${work.earned} із ${work.possible}`]).toEqual(
    released.classTable[0].slice(0, 5),
  );
});

test('a link to a task on an own network opens that network', () => {
  const [{ task }] = tasksFor(opened(released.ownNetworkLink), 1);
  expect(task.fullNames).toEqual(['Граб', 'Липа', 'Ясен']);
});

test('a progress file opens with every record', () => {
  const entries = readProgress(released.progressFile).map(({ key, value }) => [key, value]);
  expect(Object.fromEntries(entries)).toEqual(JSON.parse(released.progressFile).records);
});
