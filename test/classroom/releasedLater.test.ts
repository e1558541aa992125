// What releases since 80575ed left with students and teachers.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import * as library from '../../src';
import { decodeAssignment } from '../../src/classroom/assignment';
import { gradeWork } from '../../src/classroom/grade';
import { tasksFor } from '../../src/classroom/tasks';
import { readProgress } from '../../src/components/views/progressFile/format';
import { makeTask } from '../../src/practice/tasks';
import { decodeTaskId, encodeTaskId } from '../../src/practice/tasks/id';
import { edgeName } from '../../src/text/notation';
import { formatNumber } from '../../src/text/numbers';
import third from '../fixtures/released/80575ed.json';
import fourth from '../fixtures/released/9591fb7.json';

const edgesOf = ({ setup: { network, unit } }) =>
  network.edges.map((edge) => `${edgeName(edge)}: ${formatNumber(unit ? 1 : edge.weight)}`);

describe.each([
  ['80575ed', third, third.classTable],
  ['9591fb7', fourth, fourth.students.map(({ row }) => row)],
])('%s', (_, released, expectedRows) => {
  const { assignment } = decodeAssignment(released.assignmentLink.split('=')[1]);

  test('the library exports all that it did', () => {
    expect(Object.keys(library)).toEqual(expect.arrayContaining(released.exports));
    // A type leaves no trace at run time.
    const entry = readFileSync('src/index.ts', 'utf8').replace(/\/\/.*|from '.*'/g, '');
    expect(entry.match(/\w+/g)).toEqual(expect.arrayContaining(released.typeExports));
  });

  test.each(Object.entries(released.tasks))('task %s draws the same network', (name, edges) => {
    expect(edgesOf(makeTask(decodeTaskId(name)))).toEqual(edges);
  });

  test('an assignment gives a student the same tasks', () => {
    expect(
      tasksFor(assignment, 2).map(({ task }) => ({
        task: encodeTaskId(task.id),
        edges: edgesOf(task),
      })),
    ).toEqual(released.assignedToNumber2);
  });

  test('hand-ins get the same rows, even two with one number', () => {
    const rows = released.students.map(({ handInLink }) => {
      const work = gradeWork(assignment, handInLink.split('#')[1]);
      const cells = [work.number, work.name, ...work.tasks.map(({ score }) => score.earned)];
      return [...cells.map(String), `${work.earned} із ${work.possible}`];
    });
    expect(rows).toEqual(expectedRows.map((row) => row.slice(0, -1)));
  });

  test('a progress file opens with every record', () => {
    const entries = readProgress(released.progressFile).map(({ key, value }) => [key, value]);
    expect(Object.fromEntries(entries)).toEqual(JSON.parse(released.progressFile).records);
  });
});
