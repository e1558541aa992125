import { usePluginData } from '@docusaurus/useGlobalData';
import { useMemo } from 'react';
import type { Lesson, Met } from '../../../practice/progress/course';
import { answerGroups, answerOf, openLessonDone } from '../../../stored/answers';
import { openRecord } from '../../../stored/progress';
import { useStoredGroup, useStoredReader } from '../../ui/storage';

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
  const read = useStoredReader(...answerGroups());
  const finished = useStoredGroup('lesson:', openLessonDone);
  return useMemo(
    () =>
      lessons.map((lesson, at) => {
        const { id, checks } = lesson;
        const given = checks.map((check) => answerOf(read, id, check));
        const solved = checks.filter((_, index) => given[index]?.done);
        const atFirstTry = given.filter((answer) => answer?.first).length;
        const open = checks.find((check) => !solved.includes(check));
        const done = finished.has(id) || !open;
        const begun = done || given.some(Boolean);
        const resume = open ? `#${anchorOf(open)}` : null;
        return { ...lesson, number: at + 1, solved, atFirstTry, resume, done, begun };
      }),
    [lessons, read, finished],
  );
}

export function useMetTasks(): Met {
  return useStoredGroup('task:', openRecord);
}
