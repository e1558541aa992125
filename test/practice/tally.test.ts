import { expect, test } from 'vitest';
import { framesOf } from '../../src/components/views/Player/frames';
import { afterMove, tallyText, withTry } from '../../src/components/views/Player/tally';
import { bookSetup } from '../../src/networks/book';
import { reliefOf } from '../../src/networks/setup';

const frames = framesOf(reliefOf(bookSetup(false)), 'questions');

test('only a first try counts, and each question gone past is a skip', () => {
  const answered = withTry(withTry(withTry(new Map(), 1, 'wrong'), 1, 'right'), 3, 'right');
  const scrubbed = afterMove(answered, frames, 3, frames.length - 1);
  // Fig. 2.3 has 7 steps and 10 edges, and each edge is looked at once.
  expect(tallyText(scrubbed)).toBe('З першої спроби: 1 із 17, пропущено: 15');
  expect(withTry(afterMove(scrubbed, frames, 9, 5), 5, 'right')).toBe(scrubbed);
  expect(afterMove(scrubbed, frames, 9, 0).size).toBe(0);
});
