import { range } from 'd3';
import { expect, test } from 'vitest';
import { optionOrder } from '../../src/components/lessons/Check/optionOrder';
import { solutionOf } from '../../src/practice/asking/replay';
import { poseAfresh } from '../../src/practice/checks/otherNumbers';
import { modesOf } from '../../src/practice/tasks';
import { scoreOf } from '../../src/practice/attempts/score';
import { FRESH_ATTEMPT } from '../../src/practice/attempts/attempt';
import { KINDS, newestVersion, SIZES, withVersion } from '../../src/practice/tasks/id';
import { COURSE, setupOf } from '../lessons/source';
import { bestOf, blindAnswer, isRight, mean } from './blind';
import { taskOf } from './sample';

const MOST = 35;
const VARIANTS = range(1, 51);
const READERS = range(1, 201);

/** Training is the kindest mode to guess in: after each mistake the student is led back to the right way. */
function shareInTraining({ task, turns }, strategy) {
  const lost = turns.filter((turn) => !isRight(turn, blindAnswer(turn, task, strategy)));
  return (
    1 -
    new Set(lost.flatMap(({ points }) => points)).size /
      new Set(turns.flatMap(({ points }) => points)).size
  );
}

function shareOnPaper({ task, turns: [turn] }, strategy) {
  const { earned, possible } = scoreOf(task, {
    ...FRESH_ATTEMPT,
    answers: [blindAnswer(turn, task, strategy)],
  });
  return earned / possible;
}

function bestIn(sort, mode) {
  const tasks = VARIANTS.map((variant) => taskOf({ ...sort, variant }, mode));
  const solved = tasks.map((task) => ({ task, turns: solutionOf(task) }));
  const share = mode === 'paper' ? shareOnPaper : shareInTraining;
  return bestOf((strategy) => mean(solved.map((each) => share(each, strategy))));
}

const WAYS = KINDS.flatMap((kind) =>
  modesOf(kind)
    .filter((mode) => mode !== 'test')
    .map((mode) => [kind, mode]),
);

test.each(WAYS)('no blind strategy earns over the limit in "%s", %s', (kind, mode) => {
  const best = SIZES.map((size) => bestIn(withVersion({ kind, size }, newestVersion(kind)), mode));
  expect(best.filter(([, share]) => share > MOST)).toEqual([]);
});

test.each(COURSE)(
  'no blind strategy earns over the limit in first tries of $id',
  ({ tags, unit, network, source }) => {
    const options = (id) =>
      new RegExp(`<Question id="${id}">(.*?)</Question>`, 's')
        .exec(source)[1]
        .match(/<Option[^>]*>/g);
    const sittings = READERS.map((reader) =>
      tags.map((tag) => {
        if (tag.ask) {
          const check = poseAfresh(setupOf({ unit, network }, tag), tag, `${tag.id} ${reader}`);
          return (strategy) => isRight(check.turn, blindAnswer(check.turn, check, strategy));
        }
        const all = options(tag.id);
        return ({ pick }) =>
          all[pick(optionOrder(`${reader} ${tag.id}`, all.length))].includes('correct');
      }),
    );
    const [name, share] = bestOf((strategy) =>
      mean(sittings.flat().map((wins) => Number(wins(strategy)))),
    );
    expect(share, name).toBeLessThanOrEqual(MOST);
  },
);
