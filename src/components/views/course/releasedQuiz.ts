// Versions 1 and 2 of quiz answers. They are read, and never written.
import * as v from 'valibot';

/** Questions and options count from 0, in the order of the released lesson's source. */
const Choice = v.object({ question: v.number(), option: v.number(), correct: v.boolean() });

/** Every option tried, the latest last. */
const Version1 = v.array(Choice);

const Version2 = v.object({
  version: v.literal(2),
  /** This reader's order of the options, and how many rounds came before. */
  seed: v.number(),
  number: v.number(),
  /** For each answered question, the option tried first and the option on show. */
  first: v.array(Choice),
  last: v.array(Choice),
});

export const StoredQuiz = v.union([Version2, Version1]);
export type StoredQuiz = v.InferOutput<typeof StoredQuiz>;

/** For each released question, its own id or that of the check that stands in for it. */
export const RELEASED_QUESTIONS: Readonly<Partial<Record<string, readonly string[]>>> = {
  'lessons/problem': ['weight-meaning', 'shortest', 'why-infinity'],
  'lessons/relief': ['next-vertex', 'sum', 'equal-sum', 'last-step'],
  'lessons/routes': ['whole-route', 'brackets', 'why-backwards'],
  'lessons/example': ['half-step', 'last-comparison', 'idle-edge'],
  'lessons/unit-weights': ['transfers', 'early-stop', 'fewest'],
  'lessons/why-it-works': ['needed-condition', 'two-students', 'overflow'],
  'lessons/tree': ['load', 'which-tie', 'other-root'],
};

/** The options tried, the latest last. */
export function choicesOf(quiz: StoredQuiz): v.InferOutput<typeof Choice>[] {
  return Array.isArray(quiz) ? quiz : [...quiz.first, ...quiz.last];
}

export function roundOf(quiz: StoredQuiz): number {
  return Array.isArray(quiz) ? 0 : quiz.number;
}
