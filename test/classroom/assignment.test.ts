import { expect, test } from 'vitest';
import { readGraph } from '../../src';
import {
  decodeAssignment,
  encodeAssignment,
  idOf,
  NEW_ASSIGNMENT,
  withKinds,
  withOwn,
} from '../../src/classroom/assignment';
import { effortOf, sharingStudents, tasksFor } from '../../src/classroom/tasks';
import { laidOut } from '../../src/networks/picture/layout';
import { KINDS, SIZES } from '../../src/practice/tasks/id';
import { edgesText } from '../../src/practice/tasks/words';

const SET = { ...NEW_ASSIGNMENT, title: 'КН-21, тема 3', kinds: ['relief', 'routes'], count: 3 };
const OWN = laidOut(readGraph('Київ Суми 340\nКиїв -> Львів 1540\nЛьвів -> Ужгород 260').graph);
const classOf = (assignment) =>
  Array.from({ length: 30 }, (_, at) => tasksFor(assignment, at + 1).map(({ task }) => task));

test('a link holds the whole assignment, and is refused when cut anywhere', () => {
  for (const assignment of [SET, withOwn(OWN, null)]) {
    const code = encodeAssignment(assignment);
    expect(decodeAssignment(code)).toEqual({ assignment });
    expect(
      [...code].filter((_, length) => 'assignment' in decodeAssignment(code.slice(0, length))),
    ).toEqual([]);
  }
  expect(decodeAssignment('3.abc').problem).toContain('новішій версії');
});

test('a link whose network gives nothing to solve is refused', () => {
  expect(decodeAssignment(encodeAssignment(withOwn(OWN, 'Ужгород')))).toHaveProperty('problem');
});

test.each(KINDS)(
  '%s: thirty students get thirty different tasks with whole weights and equal work',
  (kind) => {
    for (const size of SIZES) {
      const tasks = classOf(withKinds({ ...NEW_ASSIGNMENT, size }, [kind])).flat();
      const contents = tasks.map((task) => `${task.setup.source} ${edgesText(task)}`);
      expect(new Set(contents).size).toBe(30);
      expect([...new Set(tasks.map(effortOf))]).toEqual([expect.any(Number)]);
    }
  },
);

test.each([
  [{ students: 30, count: 1 }, false],
  [{ students: 30, count: 2 }, false],
  [{ students: 150, count: 1 }, true],
  [{ students: 30, count: 8 }, true],
  [{ students: 150, count: 1, size: 8 }, false],
])('with unit weights and %j, the teacher is told of shared tasks: %s', (set, isTold) => {
  expect(sharingStudents(withKinds({ ...NEW_ASSIGNMENT, size: 5, ...set }, ['unit'])) > 0).toBe(
    isTold,
  );
});

test('a class may grow without anyone’s variants changing, and another title gives others', () => {
  const variants = (assignment) =>
    tasksFor(assignment, 7).map(({ task }) => `${task.id.kind} ${task.id.variant}`);
  expect([idOf({ ...SET, students: 31 }), variants({ ...SET, students: 31 })]).toEqual([
    idOf(SET),
    variants(SET),
  ]);
  expect(new Set(variants(SET)).size).toBe(3);
  expect(variants({ ...SET, title: 'КН-22' })).not.toEqual(variants(SET));
});

test('an own network gives the students its sources in turn, less those that lead nowhere much', () => {
  const sources = classOf(withOwn(OWN, null)).map(
    ([task]) => task.fullNames[task.setup.source - 1],
  );
  expect(sources.slice(0, 3)).toEqual(['Київ', 'Суми', 'Київ']);
});

test('a new assignment sets the newest version of a kind, in a link that an older site refuses', () => {
  const assignment = withKinds({ ...SET, count: 2 }, ['insight', 'weight']);
  const code = encodeAssignment(assignment);
  expect([code[0], encodeAssignment(withKinds(SET, ['insight']))[0]]).toEqual(['2', '1']);
  expect(tasksFor(decodeAssignment(code).assignment, 1).map(({ task }) => task.id.version)).toEqual(
    [undefined, 4],
  );
  expect(
    decodeAssignment(encodeAssignment({ ...assignment, versions: { weight: 5 } })).problem,
  ).toContain('новішій версії');
});
