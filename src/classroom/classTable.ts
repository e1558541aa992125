import { csvOf, withGuard } from '../formats/spreadsheet';
import { MISTAKES } from '../practice/mistakes';
import { plainText } from '../text/rich';
import type { Assignment } from './assignment';
import { percentOf, type Grade } from './grade';
import { missingFrom, type RosterRow } from './roster';

/** Each mistake with the number of each student who made it, the commonest first. */
export function commonMistakes(works: readonly Grade[]): (readonly [string, number[]])[] {
  const makers = new Map<string, number[]>();
  for (const { number, mistakes } of works) {
    for (const kind of mistakes) makers.set(kind, [...(makers.get(kind) ?? []), number]);
  }
  return [...makers].sort((a, b) => b[1].length - a[1].length);
}

/** A missing student has a row too, so it lines up with the class list. */
export function toClassCsv({ count, students }: Assignment, roster: readonly RosterRow[]): string {
  const tasks = Array.from({ length: count }, (_, at) => `Завдання ${at + 1}`);
  const rows = [
    ...roster.map((work) => [
      work.number,
      withGuard(work.name),
      ...work.earnedByTask,
      work.earned,
      work.possible,
      percentOf(work),
      work.hints,
      work.mistakes.map((kind) => plainText(MISTAKES[kind].name)).join(', '),
      work.remarks.join('. '),
    ]),
    ...missingFrom(roster, students).map((number) => [number, 'роботи немає']),
  ].sort((a, b) => Number(a[0]) - Number(b[0]));
  const head = [
    '№',
    'Прізвище та ім’я',
    ...tasks,
    'Разом',
    'Із можливих',
    'Відсоток',
    'Підказок',
    'Помилки',
    'Примітки',
  ];
  return csvOf([head, ...rows]);
}
