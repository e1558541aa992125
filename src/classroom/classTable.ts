import { sum } from 'd3';
import Papa from 'papaparse';
import { withGuard } from '../formats/spreadsheet';
import type { MistakeKind } from '../practice/grading/findings';
import { scoreOf, type Score } from '../practice/score';
import { mistakesOf, storyOf, type Story } from '../practice/story';
import { MISTAKES } from '../practice/wording/mistakes';
import { plainText } from '../text/rich';
import type { Assignment } from './assignment';
import { attemptOf, decodeHandIn, type Student } from './handIn';
import { tasksFor, type AssignedTask } from './tasks';

export interface GradedTask extends AssignedTask {
  readonly story: Story;
  readonly score: Score;
}

export interface GradedWork extends Student {
  readonly code: string;
  readonly tasks: readonly GradedTask[];
  readonly earned: number;
  readonly possible: number;
  /** Each named mistake once. */
  readonly mistakes: readonly MistakeKind[];
}

/** Grades the answers again. Null for a code that cannot be read. */
export function gradeWork(assignment: Assignment, code: string): GradedWork | null {
  const handIn = decodeHandIn(code);
  if (typeof handIn === 'string') return null;
  const { name, number, work } = handIn;
  const tasks = tasksFor(assignment, number).map(({ task, mode }, at) => {
    const attempt = attemptOf(task, work.at(at) ?? []);
    return { task, mode, story: storyOf(task, attempt), score: scoreOf(task, attempt) };
  });
  const causes = tasks
    .flatMap(({ story }) => mistakesOf(story))
    .flatMap(({ finding }) => finding.causes);
  return {
    code,
    name,
    number,
    tasks,
    earned: sum(tasks, ({ score }) => score.earned),
    possible: sum(tasks, ({ score }) => score.points.length),
    mistakes: [...new Set(causes)],
  };
}

export function percentOf({ earned, possible }: GradedWork): number {
  return Math.round((100 * earned) / possible);
}

export function missingFrom(works: readonly Student[], students: number): number[] {
  const present = new Set(works.map(({ number }) => number));
  return Array.from({ length: students }, (_, at) => at + 1).filter(
    (number) => !present.has(number),
  );
}

/** Each mistake with the numbers of the students who made it, the commonest first. */
export function commonMistakes(works: readonly GradedWork[]): (readonly [MistakeKind, number[]])[] {
  const makers = new Map<MistakeKind, Set<number>>();
  for (const { number, mistakes } of works) {
    for (const kind of mistakes) {
      makers.set(kind, (makers.get(kind) ?? new Set<number>()).add(number));
    }
  }
  return [...makers]
    .map(([kind, numbers]): [MistakeKind, number[]] => [kind, [...numbers]])
    .sort((a, b) => b[1].length - a[1].length);
}

/** For Excel in a Ukrainian locale. A missing student has a row too, so it lines up with the class list. */
export function toClassCsv({ count, students }: Assignment, works: readonly GradedWork[]): string {
  const tasks = Array.from({ length: count }, (_, at) => `Завдання ${at + 1}`);
  const rows = [
    ...works.map((work) => [
      work.number,
      withGuard(work.name),
      ...work.tasks.map(({ score }) => score.earned),
      work.earned,
      work.possible,
      percentOf(work),
      sum(work.tasks, ({ score }) => score.hints),
      work.mistakes.map((kind) => plainText(MISTAKES[kind].name)).join(', '),
    ]),
    ...missingFrom(works, students).map((number) => [number, 'роботи немає']),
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
  ];
  return `\ufeff${Papa.unparse([head, ...rows], { delimiter: ';', newline: '\r\n' })}\r\n`;
}
