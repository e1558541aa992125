import { expect, test } from 'vitest';
import { optionOrder } from '../../src/components/lessons/Check/optionOrder';
import { isFirstTry, withOtherNumbers, workOn } from '../../src/practice/checks/kept';

test('an option lands in each place about as often', () => {
  const places = [0, 0, 0];
  for (let reader = 0; reader < 300; reader++) places[optionOrder(`${reader} id`, 3).indexOf(0)]++;
  expect(Math.min(...places)).toBeGreaterThan(80);
});

const after = (work, log) => ({
  ...work,
  attempt: { ...work.attempt, log, answers: [{ vertex: '3' }] },
});
const REFUSED = [{ turn: 0, miss: { vertex: '1' } }];

test('a first try has no mistake and no worked step before it', () => {
  const logs = [[], [{ turn: 0, hint: 2 }], [{ turn: 0, hint: 3 }], REFUSED];
  expect(logs.map((log) => isFirstTry(after(workOn('a', null), log).attempt))).toEqual([
    true,
    true,
    false,
    false,
  ]);
});

test('an edit that is undone gives no new first try, and other numbers do', () => {
  const edited = workOn('b', after(workOn('a', null), REFUSED));
  const undone = workOn('a', edited);
  expect(isFirstTry(after(undone, []).attempt)).toBe(false);
  expect(isFirstTry(after(withOtherNumbers(undone), []).attempt)).toBe(true);
});

test('numbers that were drawn once do not come again after an edit', () => {
  const drawn = withOtherNumbers(workOn('a', null));
  expect(withOtherNumbers(workOn('a', workOn('b', drawn))).round).toBe(drawn.round + 1);
});
