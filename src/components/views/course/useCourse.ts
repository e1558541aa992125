import { usePluginData } from '@docusaurus/useGlobalData';
import { useMemo } from 'react';
import * as v from 'valibot';
import type { Lesson, Met } from '../../../practice/progress/course';
import { useStoredGroup } from '../../ui/storage';
import { LessonDone, migrated, StoredAnswer } from './answers';
import { StoredQuiz } from './releasedQuiz';

export interface LessonProgress extends Lesson {
  /** Counts from 1. */
  readonly number: number;
  readonly solved: readonly string[];
  readonly atFirstTry: number;
  /** The anchor of the first check that is not done. */
  readonly resume: string | null;
  readonly begun: boolean;
  /** It stays so when the lesson gains a check. */
  readonly done: boolean;
}

export const anchorOf = (check: string): string => `check-${check}`;

export function useLessons(): readonly Lesson[] {
  return usePluginData('course') as Lesson[];
}

/** The lessons in order, with how far the reader has got in each. */
export function useCourse(): LessonProgress[] {
  const lessons = useLessons();
  const answers = useStoredGroup('check:', StoredAnswer);
  const quizzes = useStoredGroup('quiz:', StoredQuiz);
  const finished = useStoredGroup('lesson:', LessonDone);
  return useMemo(
    () =>
      lessons.map((lesson, at) => {
        const { id, checks } = lesson;
        const given = checks.map((check) => [
          answers.get(`${id}:${check}`),
          migrated(id, check, quizzes.get(id)),
        ]);
        const solved = checks.filter((_, index) => given[index].some((each) => each?.done));
        const atFirstTry = given.filter((both) => both.some((each) => each?.first)).length;
        const open = checks.find((check) => !solved.includes(check));
        const done = finished.has(id) || !open;
        const begun = done || given.flat().some(Boolean);
        const resume = open ? `#${anchorOf(open)}` : null;
        return { ...lesson, number: at + 1, solved, atFirstTry, resume, done, begun };
      }),
    [lessons, answers, quizzes, finished],
  );
}

const TaskResult = v.object({
  solved: v.boolean(),
  modes: v.optional(v.array(v.string())),
  debut: v.optional(v.unknown()),
});

/** The little that the path needs of progress, read without the exercises' code. */
export function useMetTasks(): Met {
  return useStoredGroup('task:', TaskResult);
}
