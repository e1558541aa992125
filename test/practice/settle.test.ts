import { expect, test } from 'vitest';
import { settle } from '../../src/practice/attempts/settle';
import { replay } from '../../src/practice/asking/replay';
import { often } from '../cases';
import { tasksOf } from './sample';
import { isDone, rightChoices, startPaper, writeStep, WRONG_CHOICES } from './student';

const tasks = tasksOf('relief', 40).filter(({ id }) => id.size > 5);

test.each(['by-number', 'nearest-neighbour', 'lightest-edge'])(
  'unclear mistakes of a student whose wrong rule is "%s" are put down to it',
  (wrongRule) => {
    const settled = tasks.flatMap((task) => {
      const paper = startPaper(task.setup);
      const answers = writeStep(paper, rightChoices(paper)[0]);
      while (!isDone(paper))
        answers.push(
          ...writeStep(paper, WRONG_CHOICES[wrongRule](paper)[0] ?? rightChoices(paper)[0]),
        );
      const evidence = replay(task, answers).done.map(({ turn, answer, mistakes }) => ({
        mistakes,
        refutes: turn.refutes?.(answer) ?? [],
      }));
      return evidence
        .flatMap(({ mistakes }) => mistakes)
        .filter(({ kinds }) => kinds.length > 1)
        .map((mistake) => settle(mistake, evidence).kinds.join());
    });
    expect(settled.length).toBeGreaterThan(often(40));
    // Two wrong rules can agree on a whole run, and then nothing tells them apart.
    expect(settled.filter((kind) => kind === wrongRule).length / settled.length).toBeGreaterThan(
      0.8,
    );
  },
);

test('a clear mistake elsewhere settles an unclear one, and without any the likeliest stands', () => {
  const unclear = { kinds: ['wrong-edge', 'addition'] };
  const seen = (...mistakes) => [{ mistakes, refutes: [] }];
  expect(settle(unclear, seen(unclear, { kinds: ['addition'] })).kinds).toEqual(['addition']);
  expect(settle(unclear, seen(unclear)).kinds).toEqual(['wrong-edge']);
});
