import { update, useStoredGroup } from '.';

const isDone = (value: unknown): value is true => value === true;

/** `id` is the lesson's path under docs/, without the extension. */
export function markLessonDone(id: string): void {
  update(`lesson:${id}`, isDone, () => true as const);
}

export function useLessonsDone(): ReadonlyMap<string, true> {
  return useStoredGroup('lesson:', isDone);
}
