// What holds of any check in any lesson. The build has posed each on its lesson's own network.
import { expect, test } from 'vitest';
import { checksIn } from '../../src/plugins/course';
import { pose } from '../../src/practice/checks/check';
import { otherNumbers, poseAfresh } from '../../src/practice/checks/otherNumbers';
import { plainText } from '../practice/sample';
import { COURSE, setupOf } from './source';

const CHECKS = COURSE.flatMap((lesson) =>
  lesson.checks.map((tag) => ({
    name: `${lesson.id} ${tag.id}`,
    setup: setupOf(lesson, tag),
    tag,
  })),
);

test.each(CHECKS)('$name takes its own solution, on other numbers too', ({ setup, tag }) => {
  const rounds = Array.from({ length: 10 }, (_, round) =>
    tag.on ? poseAfresh(setup, tag, `${round}`) : pose(otherNumbers(setup, tag, `${round}`), tag),
  );
  for (const { turn } of [pose(setup, tag), ...rounds]) {
    const { prompt, hint, rule, worked, solution } = turn;
    expect(turn.judge(solution)).toEqual({ mistakes: [] });
    expect(plainText([prompt, hint, rule, worked].flat())).not.toMatch(
      /undefined|null|NaN|Infinity/,
    );
  }
});

test.each(COURSE)('the course lists the checks of $id', ({ source, tags }) => {
  expect(checksIn(source)).toEqual(tags.map(({ id }) => id));
});
