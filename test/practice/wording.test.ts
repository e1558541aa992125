import { expect, test } from 'vitest';
import { weightGap } from '../../src/classroom/moodle/cloze';
import { decodeTaskId } from '../../src/practice/tasks/id';
import { MISTAKES } from '../../src/practice/mistakes';
import { adviceText, masteryNote, masteryText } from '../../src/practice/progress/words';
import { plainText } from './sample';

test('no sentence calls a mistake a mistake twice', () => {
  const id = decodeTaskId('1-relief-5-1');
  for (const kind of Object.keys(MISTAKES)) {
    const name = plainText(MISTAKES[kind].name);
    const advice = plainText(adviceText({ id, mode: 'training', revisits: kind }));
    for (const text of [advice, weightGap(1, [[2, kind]], '', '999', 1)]) {
      expect(text).toContain(name);
      expect(text.slice(0, text.indexOf(name))).not.toContain('помилк');
    }
  }
});

test.each([
  [0, /(?<!ще )3\sнові варіанти поспіль/],
  [1, /ще 2\sнові варіанти поспіль/],
  [2, /ще один новий варіант на 8 вершин/],
  [4, /ще один новий варіант на 8 вершин/],
])('after %i clean variants, the reader is told what is left to do', (streak, left) => {
  expect(masteryText({ level: 'in-work', streak })).toMatch(left);
  expect(masteryNote({ level: 'in-work', streak })).toMatch(left);
});
