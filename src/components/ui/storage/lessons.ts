// A lesson's id is its path under docs/, without the extension.
import useIsBrowser from '@docusaurus/useIsBrowser';
import { useMemo } from 'react';
import { update, useStored, useStoredGroup } from '.';
import {
  StoredQuiz,
  LessonDone,
  openQuiz,
  rightAtFirst,
  withChoice,
  type Choice,
  type QuizRound,
} from './quizRound';

/** Drawn anew for each visit, and kept with the first answer. */
const SEED = Math.random();

function changeRound(lesson: string, change: (round: QuizRound) => QuizRound): QuizRound {
  const stored = update(`quiz:${lesson}`, StoredQuiz, (old) => change(openQuiz(old, SEED)));
  return openQuiz(stored, SEED);
}

/** A lesson is done once a round has every question right at the first try. It then stays done. */
export function saveChoice(lesson: string, choice: Choice, questionCount: number): void {
  const round = changeRound(lesson, (old) => withChoice(old, choice));
  if (rightAtFirst(round) >= questionCount) {
    update(`lesson:${lesson}`, LessonDone, () => true as const);
  }
}

export function startNextRound(lesson: string): void {
  changeRound(lesson, (old) => ({ ...old, number: old.number + 1, first: [], last: [] }));
}

export function useQuizRound(lesson: string): QuizRound {
  const stored = useStored(`quiz:${lesson}`, StoredQuiz);
  // The first render must equal the built page.
  const seed = useIsBrowser() ? SEED : 0;
  return useMemo(() => openQuiz(stored, seed), [stored, seed]);
}

export function useLessonsDone(): ReadonlyMap<string, true> {
  return useStoredGroup('lesson:', LessonDone);
}
