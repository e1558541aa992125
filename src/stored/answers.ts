// What a reader has answered in the lessons: `check:<lesson>:<id>`, and `lesson:<lesson>` once it is done.
import * as v from 'valibot';
import { checked, type Format } from './format';

/** A computed check adds the fields of practice/checks/kept.ts. */
const Answer = v.object({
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
export type Answer = v.InferOutput<typeof Answer>;

export const openAnswer = checked(Answer);
export const openLessonDone = checked(v.literal(true));

export const answerKey = (lesson: string, id: string): string => `check:${lesson}:${id}`;

// Before checks, a lesson had a quiz, under `quiz:<lesson>`. It is read, and never written.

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

export const openQuiz = checked(v.union([Version2, Version1]));
type Quiz = v.InferOutput<typeof Version1 | typeof Version2>;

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
const choicesOf = (quiz: Quiz): v.InferOutput<typeof Choice>[] =>
  Array.isArray(quiz) ? quiz : [...quiz.first, ...quiz.last];

const roundOf = (quiz: Quiz): number => (Array.isArray(quiz) ? 0 : quiz.number);

/** How far a quiz has gone: its round, then how many questions are answered. */
export function measuresOf(quiz: Quiz): number[] {
  return [roundOf(quiz), new Set(choicesOf(quiz).map(({ question }) => question)).size];
}

/** The starts of the keys that `answerOf` reads: for one check, or for all. */
export const answerGroups = (lesson = '', id?: string): string[] => [
  id === undefined ? 'check:' : answerKey(lesson, id),
  `quiz:${lesson}`,
];

/** A check's answer, with what the lesson's quiz has earned for it. */
export function answerOf(
  read: <T>(key: string, format: Format<T>) => T | null,
  lesson: string,
  id: string,
): Answer | null {
  const own = read(answerKey(lesson, id), openAnswer);
  const quiz = read(`quiz:${lesson}`, openQuiz);
  const question = RELEASED_QUESTIONS[lesson]?.indexOf(id);
  const tried = quiz ? choicesOf(quiz).filter((choice) => choice.question === question) : [];
  const last = tried.at(-1);
  if (!quiz || !last) return own;
  return {
    ...(own ?? { version: 1, option: last.option }),
    done: own?.done === true || tried.some(({ correct }) => correct),
    first: own?.first === true || (roundOf(quiz) === 0 && tried[0].correct),
  };
}
