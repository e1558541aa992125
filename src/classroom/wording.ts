import { groups } from 'd3';
import { MODE_TITLES } from '../practice/tasks/words';
import { kindOf } from '../practice/tasks';
import { counted, type Forms } from '../text/plural';
import type { Assignment } from './assignment';

const TASKS: Forms = ['завдання', 'завдання', 'завдань'];

export function titleOf({ title, kinds }: Assignment): string {
  return title.trim() || kinds.map((kind) => kindOf(kind).title).join('. ');
}

/** With the time when it was set, where a title alone may be another's too. */
export function datedTitleOf(assignment: Assignment): string {
  if (!assignment.issued) return titleOf(assignment);
  const time = new Date(assignment.issued * 1000).toLocaleString('uk', {
    dateStyle: 'short',
    timeStyle: 'short',
  });
  return `${titleOf(assignment)} (${time})`;
}

export const networkOf = ({ own, size }: Assignment): string =>
  own ? 'власна мережа' : `${size} вершин`;

/** «2 завдання · 8 вершин · самоперевірка». */
export function summaryOf(assignment: Assignment): string {
  const { count, mode } = assignment;
  return `${counted(count, TASKS)} · ${networkOf(assignment)} · ${MODE_TITLES[mode].toLowerCase()}`;
}

/** «2, 5–9, 12», from ascending numbers. */
export function rangesOf(numbers: readonly number[]): string {
  // Along a run of neighbours, a number and its index grow together.
  return groups(numbers, (number, at) => number - at)
    .map(([, run]) => (run.length > 2 ? `${run[0]}–${run.at(-1)}` : run.join(', ')))
    .join(', ');
}

/** A reader's words as a file's name that any system takes. */
export function fileName(words: string, extension: string): string {
  const safe = words
    .replace(/[^\p{L}\p{N}’-]+/gu, ' ')
    .slice(0, 80)
    .trim();
  return `${safe}.${extension}`;
}
