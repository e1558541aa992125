import { useDoc } from '@docusaurus/plugin-content-docs/client';
import { useMemo } from 'react';
import {
  answerGroups,
  answerKey,
  answerOf,
  openAnswer,
  openLessonDone,
  type Answer,
} from '../../../stored/answers';
import { read, update, useStoredReader } from '../../ui/storage';
import { useLessons } from '../../views/course/useCourse';
import { useLesson } from '../Lesson/context';

/** `first` is right at the first try ever on these numbers. */
export type Outcome = 'open' | 'right' | 'first';

export interface KeptAnswer {
  /** Its place among the lesson's checks, from 1. */
  readonly number: number;
  readonly answer: Answer | null;
  /** `mistakes` are the kinds that this very answer had. */
  readonly save: (fields: object, outcome: Outcome, mistakes?: readonly string[]) => void;
  /** Ticks the lesson, if every check that can be asked is done. */
  readonly finish: () => void;
}

function madeWith(before: Answer['made'], mistakes: readonly string[]): Answer['made'] {
  if (mistakes.length === 0) return before;
  return { at: Date.now(), mistakes: [...new Set([...(before?.mistakes ?? []), ...mistakes])] };
}

/** The reader's answer to the check or question with this id, on this lesson's page. */
export function useAnswer(id: string): KeptAnswer {
  const lesson = useDoc().metadata.id;
  const checks = useLessons().find((each) => each.id === lesson)?.checks;
  const { skipped } = useLesson();
  const readOwn = useStoredReader(...answerGroups(lesson, id));
  const answer = useMemo(() => answerOf(readOwn, lesson, id), [readOwn, lesson, id]);
  if (!checks) throw new Error('A check was used outside docs/lessons/.');

  const finish = (): void => {
    if (checks.every((each) => skipped.has(each) || answerOf(read, lesson, each)?.done)) {
      update(`lesson:${lesson}`, openLessonDone, () => true as const);
    }
  };
  const save: KeptAnswer['save'] = (fields, outcome, mistakes = []) => {
    const old = answerOf(read, lesson, id);
    const done = outcome !== 'open' || (old?.done ?? false);
    const first = outcome === 'first' || (old?.first ?? false);
    const made = madeWith(outcome === 'first' ? undefined : old?.made, mistakes);
    update(answerKey(lesson, id), openAnswer, () => ({
      ...fields,
      version: 1 as const,
      done,
      first,
      made,
    }));
    if (done) finish();
  };
  return {
    number: checks.indexOf(id) + 1,
    answer,
    save,
    finish,
  };
}
