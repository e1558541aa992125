// What releases since 34eb20f left with students and teachers.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import * as library from '../../src';
import { decodeAssignment } from '../../src/classroom/assignment';
import { gradeWork } from '../../src/classroom/grade';
import { tasksFor } from '../../src/classroom/tasks';
import { readProgress } from '../../src/stored/progressFile';
import { makeTask } from '../../src/practice/tasks';
import { decodeTaskId, encodeTaskId } from '../../src/practice/tasks/id';
import { edgeName } from '../../src/text/notation';
import { formatNumber } from '../../src/text/numbers';
import second from '../fixtures/released/34eb20f.json';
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
});

describe('34eb20f', () => {
  const opened = (link) => decodeAssignment(link.split('=')[1]).assignment;

  test('an assignment gives a student the same tasks', () => {
    const tasks = tasksFor(opened(second.assignmentLink), 2);
    expect(tasks.map(({ task }) => encodeTaskId(task.id))).toEqual(second.assignedToNumber2);
  });

  test('a hand-in gets the same row of the class table', () => {
    const work = gradeWork(opened(second.assignmentLink), second.handInLink.split('#')[1]);
    const row = [work.number, work.name, ...work.tasks.map(({ score }) => score.earned)];
    expect([...row.map(String), `${work.earned} із ${work.possible}`]).toEqual(
      second.classTable[0].slice(0, 5),
    );
  });

  test('a link to a task on an own network opens that network', () => {
    const [{ task }] = tasksFor(opened(second.ownNetworkLink), 1);
    expect(task.fullNames).toEqual(['Граб', 'Липа', 'Ясен']);
  });
});

test.each([second, third, fourth])(
  'a progress file of $commit opens with every record',
  ({ progressFile }) => {
    const { records } = JSON.parse(progressFile);
    const opened = readProgress(progressFile);
    expect(opened.map(({ key }) => key)).toEqual(Object.keys(records));
    for (const { key, value } of opened) {
      // These fields are bookkeeping, which today's types have in another form.
      const kept = JSON.stringify(records[key], (name, each) =>
        ['version', 'carried', 'strict', 'newest'].includes(name) ? undefined : each,
      );
      expect({ value }, key).toMatchObject({ value: JSON.parse(kept) });
    }
  },
);
