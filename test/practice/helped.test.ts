import { expect, test } from 'vitest';
import { withHelp } from '../../src/practice/tasks/helped';
import { solutionOf } from '../../src/practice/asking/replay';
import { plainText, taskOf } from './sample';

test('help changes the prompts of the first two steps, and nothing that is graded', () => {
  const task = taskOf({ kind: 'relief', size: 5, variant: 1 });
  const [own, helped] = [task, withHelp(task)].map(solutionOf);
  expect(helped.map(({ solution }) => solution)).toEqual(own.map(({ solution }) => solution));
  const reworded = helped.filter(
    ({ prompt }, at) => plainText(prompt) !== plainText(own[at].prompt),
  );
  expect(reworded).toEqual(helped.slice(0, 4));
});
