// A lesson's id is its path under docs/, without the extension.
import { update, useStored, useStoredGroup } from '.';

/** An option that the reader has tried; questions and options count from 0. */
interface Choice {
  readonly question: number;
  readonly option: number;
  readonly correct: boolean;
}

const isDone = (value: unknown): value is true => value === true;

function areChoices(value: unknown): value is Choice[] {
  const isChoice = (each: Partial<Choice> | null): boolean =>
    typeof each?.question === 'number' && typeof each.option === 'number';
  return Array.isArray(value) && value.every(isChoice);
}

export function saveChoice(lesson: string, choice: Choice, questionCount: number): void {
  const tried = update(`quiz:${lesson}`, areChoices, (old) => [
    ...(old ?? []).filter(
      ({ question, option }) => question !== choice.question || option !== choice.option,
    ),
    choice,
  ]);
  const answered = new Set(tried.filter(({ correct }) => correct).map(({ question }) => question));
  if (answered.size >= questionCount) update(`lesson:${lesson}`, isDone, () => true as const);
}

/** The option tried last, by question. */
export function useChoices(lesson: string): ReadonlyMap<number, number> {
  return new Map(
    useStored(`quiz:${lesson}`, areChoices)?.map(({ question, option }) => [question, option]),
  );
}

export function useLessonsDone(): ReadonlyMap<string, true> {
  return useStoredGroup('lesson:', isDone);
}
