import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readGraph } from '../../src';
import { laidOut } from '../../src/networks/picture/layout';
import { submit } from '../../src/practice/attempts/moves';
import { guidanceOf } from '../../src/practice/attempts/guidance';
import { OWN_KINDS, ownTask, usefulSources } from '../../src/practice/tasks/own';
import { scoreOf } from '../../src/practice/attempts/score';
import { FRESH_ATTEMPT } from '../../src/practice/attempts/attempt';
import { storyOf } from '../../src/practice/attempts/story';
import { modesOf } from '../../src/practice/tasks';
import { labelOf } from '../../src/practice/asking/fields';
import { solutionOf } from '../../src/practice/asking/replay';
import { legendOf } from '../../src/practice/tasks/words';
import { keyOf, plainText, play } from './sample';
import { cases } from '../cases';

const networkOf = (text) => laidOut(readGraph(text).graph);

test('on any own network the key earns every point, in every kind and mode', () => {
  const names = fc.constantFrom(
    [...'012345'],
    [...'ABCDEF'],
    ['Київ', 'a-b', '<b>', '=1', '1', 'Біла Церква'],
  );
  const road = fc.tuple(
    fc.nat(5),
    fc.nat(5),
    fc.constantFrom(0, 1, 2, 2.5, 499, 500, 999, 1200),
    fc.boolean(),
  );
  fc.assert(
    fc.property(
      names,
      fc.uniqueArray(road, {
        minLength: 2,
        maxLength: 9,
        selector: ([a, b]) => [a, b].sort().join(),
      }),
      (all, roads) => {
        const network = {
          places: all.map((name, at) => ({ name, x: 150 * (at % 3), y: 120 * Math.floor(at / 3) })),
          edges: roads
            .filter(([a, b]) => a !== b)
            .map(([a, b, weight, oneWay]) => ({ from: all[a], to: all[b], weight, oneWay })),
        };
        for (const source of usefulSources(network).slice(0, 2)) {
          for (const kind of OWN_KINDS) {
            for (const mode of modesOf(kind)) {
              const task = ownTask(network, source, kind, mode);
              const attempt = play(task, mode, keyOf(task));
              const { earned, points } = scoreOf(task, attempt);
              expect([storyOf(task, attempt).next, earned, earned > 0]).toEqual([
                null,
                points.length,
                true,
              ]);
            }
          }
        }
      },
    ),
    { seed: 11, numRuns: cases(120) },
  );
});

test('a run stops once the rest is unreachable', () => {
  const task = ownTask(networkOf('A -> B 1\nC -> A 1\nD -> C 2'), 'A', 'relief');
  expect(solutionOf(task).at(-1).heading).toBe('Крок 2 із 2');
});

test('past 999 a table starts with ∞, and 999 is a weight like any other', () => {
  const task = ownTask(networkOf('A B 999\nB C 5'), 'A', 'relief');
  const [, table] = solutionOf(task);
  expect([table.blank.pB, table.solution.pB, table.solution.pC]).toEqual(['∞', '999', '∞']);
  const skipped = play(task, 'training', [{ vertex: 'A' }, table.blank]);
  expect(
    plainText(guidanceOf(storyOf(task, skipped).next, 'pB', task.noWeight).text),
  ).not.toContain('999');
});

test('short names stay and may be typed in either alphabet; long ones go by numbers', () => {
  const lettered = ownTask(networkOf('A B 1\nB C 5'), 'A', 'routes');
  expect(
    submit(lettered, 'training', FRESH_ATTEMPT, { route: 'а в', length: '1' }).attempt.answers,
  ).toHaveLength(1);
  expect(
    submit(lettered, 'training', FRESH_ATTEMPT, { route: 'A Z', length: '1' }).problems.route,
  ).toContain('є лише A, B, C');
  expect(labelOf('bC')).toBe('Попередня для вершини C');

  const named = ownTask(networkOf('Київ Суми 340\nКиїв Львів 540'), 'Суми', 'relief');
  expect([named.setup.source, plainText([legendOf(named)])]).toEqual([
    '3',
    '1 — Київ; 2 — Львів; 3 — Суми',
  ]);
});
