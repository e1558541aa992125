import { strFromU8, strToU8 } from 'fflate';
import { toSvg } from '../../formats/write/svg';
import { escapeXml } from '../../formats/write/xml';
import { cleanName } from '../../networks/names';
import { usefulSources } from '../../practice/ownTask';
import type { Task } from '../../practice/kinds';
import { edgesText, legendOf } from '../../practice/kinds/words';
import { contentOf, type Assignment } from '../assignment';
import { MOST_QUESTIONS } from '../limits';
import { tasksFor } from '../tasks';
import { html } from './cloze';
import { finalQuestion, stepQuestion } from './questions';

export const QUESTION_KINDS = {
  final: { title: 'Готовий рельєф', build: finalQuestion },
  step: { title: 'Один крок', build: stepQuestion },
};
export type QuestionKind = keyof typeof QUESTION_KINDS;

/** Why the assignment gives no bank; null if it does. */
export function bankProblem({ own }: Assignment): string | null {
  if (!own || own.edges.every(({ weight }) => Number.isInteger(weight))) return null;
  return 'У цій мережі є дробові ваги. Moodle читає кому й крапку по-різному залежно від мови, тож правильні відповіді міг би не зарахувати. Зробіть ваги цілими в лабораторії.';
}

/** A bank has whole runs only, whatever else the assignment sets. */
function runsOf(assignment: Assignment): Assignment {
  return { ...assignment, kinds: ['relief'], count: 1, versions: undefined };
}

/** A run for each student, as far as they differ. */
export function bankTasks(assignment: Assignment): Task[] {
  const { own, students } = assignment;
  const distinct = own ? (own.source === null ? usefulSources(own).length : 1) : MOST_QUESTIONS;
  const runs = runsOf(assignment);
  return Array.from(
    { length: Math.min(students, distinct) },
    (_, at) => tasksFor(runs, at + 1)[0].task,
  );
}

/** Moodle XML: one category of Cloze questions. */
export function toMoodleXml(assignment: Assignment, kind: QuestionKind): string {
  const { title, build } = QUESTION_KINDS[kind];
  // In a category's path a slash divides, and two stand for one.
  const own = cleanName(assignment.title).replaceAll('/', '//');
  const network = assignment.own ? 'власна мережа' : `${assignment.size} вершин`;
  // Banks with one path merge, so it ends with a code of all that decides the questions.
  const code = contentOf(runsOf(assignment));
  const category = `$course$/top/Радіальні маршрути/${title}, ${network}${own && `: ${own}`} (${code})`;
  const questions = bankTasks(assignment).map((task, at) => {
    const question = build(task);
    const legend = legendOf(task);
    const text = [
      question.task,
      `<p><img src="@@PLUGINFILE@@/graph.svg" class="img-fluid" alt="${html(`Ребра: ${edgesText(task)}`)}"></p>`,
      ...(legend ? [`<p>${html(legend)}</p>`] : []),
      question.form,
    ];
    return `  <question type="cloze">
    <name><text>${title}, ${task.id.variant === null ? `початок ${task.setup.source}` : `варіант ${task.id.variant}`}</text></name>
    <questiontext format="html">
      <text><![CDATA[${text.join('\n')}]]></text>
      <file name="graph.svg" path="/" encoding="base64">${btoa(strFromU8(strToU8(toSvg(task.setup).svg), true))}</file>
    </questiontext>
    <generalfeedback format="html"><text><![CDATA[${question.solution}]]></text></generalfeedback>
    <idnumber>${code}-${kind}-${at + 1}</idnumber>
  </question>`;
  });
  return `<?xml version="1.0" encoding="UTF-8"?>
<quiz>
  <question type="category">
    <category><text>${escapeXml(category)}</text></category>
  </question>
${questions.join('\n')}
</quiz>
`;
}
