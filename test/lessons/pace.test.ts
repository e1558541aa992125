import { expect, test } from 'vitest';
import { SIZES } from '../../src/components/lessons/Check/sizes';
import { bookSetup } from '../../src/networks/ready/book';
import { checksIn } from '../../src/plugins/course';
import { pose } from '../../src/practice/checks';
import { COURSE } from './source';

test.each(COURSE)('$id asks as it tells, and ends with its task', (lesson) => {
  expect(lesson.checks.length).toBeGreaterThanOrEqual(4);
  expect(Math.max(...lesson.stretches)).toBeLessThanOrEqual(150);
  expect(lesson.source.trimEnd()).toMatch(/<LessonTask \/>$/);
  expect(checksIn(lesson.source)).toEqual(lesson.tags.map(({ id }) => id));
});

test.each(COURSE)(
  '$id: each check has a question on the book’s example, and room for it',
  (lesson) => {
    for (const ask of lesson.checks) {
      const { turn } = pose(bookSetup(lesson.unit), ask);
      const hasKeys = !['choice', 'pick'].includes(turn.form);
      const size = turn.table ? (hasKeys ? 'full' : 'table') : hasKeys ? 'keys' : 'picture';
      expect(SIZES[ask.ask], ask.id).toBe(size);
    }
  },
);

test('every question that a check can ask is in some lesson', () => {
  const asked = new Set(COURSE.flatMap(({ checks }) => checks.map(({ ask }) => ask)));
  expect([...asked].sort()).toEqual(Object.keys(SIZES).sort());
});
