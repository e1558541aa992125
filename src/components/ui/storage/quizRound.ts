// One go at a lesson's questions, as it is stored.
import * as v from 'valibot';

/** Questions and options count from 0 in the order of the lesson's source, however they are shown. */
const Choice = v.object({ question: v.number(), option: v.number(), correct: v.boolean() });

/** Every option tried, the latest last. */
const Version1 = v.array(Choice);

const Version2 = v.object({
  version: v.literal(2),
  /** This reader's order of the options, and how many rounds came before. */
  seed: v.number(),
  number: v.number(),
  /** For each answered question, the option that counts and the option on show. */
  first: v.array(Choice),
  last: v.array(Choice),
});

export const StoredQuiz = v.union([Version2, Version1]);

export const LessonDone = v.literal(true);

export type Choice = v.InferOutput<typeof Choice>;
export type QuizRound = v.InferOutput<typeof Version2>;
export type StoredQuiz = v.InferOutput<typeof StoredQuiz>;

export function withChoice(round: QuizRound, choice: Choice): QuizRound {
  const others = round.last.filter(({ question }) => question !== choice.question);
  const first = others.length < round.last.length ? round.first : [...round.first, choice];
  return { ...round, first, last: [...others, choice] };
}

/** `seed` is for a quiz that has none stored. */
export function openQuiz(stored: StoredQuiz | null, seed: number): QuizRound {
  if (stored && !Array.isArray(stored)) return stored;
  return (stored ?? []).reduce(withChoice, { version: 2, seed, number: 0, first: [], last: [] });
}

export function rightAtFirst({ first }: QuizRound): number {
  return first.filter(({ correct }) => correct).length;
}
