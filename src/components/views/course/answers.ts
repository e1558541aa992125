// What a reader has answered in the lessons. Each check and question has a record of its own.
import * as v from 'valibot';
import { choicesOf, RELEASED_QUESTIONS, roundOf, type StoredQuiz } from './releasedQuiz';

/** A computed check adds the fields of practice/checks/kept.ts. */
export const StoredAnswer = v.object({
  version: v.literal(1),
  /** It was answered rightly once, and stays done on other numbers. */
  done: v.boolean(),
  /** It was right at once, on numbers that the reader had not tried before. */
  first: v.optional(v.boolean()),
  /** The kinds of mistake made in a check since its last first try, and when the last was made. */
  made: v.optional(v.object({ at: v.number(), mistakes: v.array(v.string()) })),
  /** A question's chosen option, counted in the source, and this reader's order of options. */
  option: v.optional(v.number()),
  seed: v.optional(v.number()),
});
export type StoredAnswer = v.InferOutput<typeof StoredAnswer>;

export const LessonDone = v.literal(true);

export const answerKey = (lesson: string, id: string): string => `check:${lesson}:${id}`;

/** The answer that a released quiz holds for what now has this id. */
export function migrated(
  lesson: string,
  id: string,
  quiz?: StoredQuiz | null,
): StoredAnswer | null {
  const question = RELEASED_QUESTIONS[lesson]?.indexOf(id);
  const tried = quiz ? choicesOf(quiz).filter((choice) => choice.question === question) : [];
  const last = tried.at(-1);
  if (!quiz || !last) return null;
  const first = roundOf(quiz) === 0 && tried[0].correct;
  return { version: 1, done: tried.some(({ correct }) => correct), first, option: last.option };
}
