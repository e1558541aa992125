import { strFromU8, strToU8 } from 'fflate';
import { toSvg } from '../../formats/write/svg';
import { escapeXml } from '../../formats/write/xml';
import { cleanName } from '../../networks/names';
import { edgesText, legendOf } from '../../practice/tasks/words';
import type { Assignment } from '../assignment';
import { checksumOf } from '../checksum';
import { networkOf } from '../wording';
import { finalTasks, stepTasks } from './bankTasks';
import { html } from './cloze';
import { finalQuestion, stepQuestion } from './questions';

export const QUESTION_KINDS = {
  final: { title: 'Готовий рельєф', tasksOf: finalTasks, build: finalQuestion },
  step: { title: 'Один крок', tasksOf: stepTasks, build: stepQuestion },
};
export type QuestionKind = keyof typeof QUESTION_KINDS;

/** Why the assignment gives no bank; null if it does. */
export function bankProblem(assignment: Assignment, kind: QuestionKind): string | null {
  const { own } = assignment;
  if (!own) return null;
  if (!own.edges.every(({ weight }) => Number.isInteger(weight))) {
    return 'У цій мережі є дробові ваги. Moodle читає кому й крапку по-різному залежно від мови, тож правильні відповіді міг би не зарахувати. Зробіть ваги цілими в лабораторії.';
  }
  if (kind === 'final' || stepTasks(assignment).length > 0) return null;
  return `Тут немає кроку, на якому одна сума знижує вагу вершини, а іншу треба відкинути, тож бали можна було б дістати без порівняння. ${own.source === null ? 'Змініть' : 'Виберіть інший початок, змініть'} ваги в лабораторії або візьміть питання «${QUESTION_KINDS.final.title}».`;
}

/** Moodle XML: one category of Cloze questions. */
export function toMoodleXml(assignment: Assignment, kind: QuestionKind): string {
  const { title, tasksOf, build } = QUESTION_KINDS[kind];
  // In a category's path a slash divides, and two stand for one.
  const name = cleanName(assignment.title).replaceAll('/', '//');
  const built = tasksOf(assignment).map((task) => ({ task, question: build(task) }));
  // Banks with one path merge, so it ends with a code of the questions themselves.
  const code = checksumOf(
    JSON.stringify(built.map(({ task, question }) => [task.setup, question])),
  );
  const category = `$course$/top/Радіальні маршрути/${title}, ${networkOf(assignment)}${name && `: ${name}`} (${code})`;
  const questions = built.map(({ task, question }, at) => {
    const legend = legendOf(task);
    const text = [
      question.task,
      `<p><img src="@@PLUGINFILE@@/graph.svg" class="img-fluid" alt="${html(`Ребра: ${edgesText(task)}`)}"></p>`,
      ...(legend ? [`<p>${html(legend)}</p>`] : []),
      question.form,
    ];
    return `  <question type="cloze">
    <name><text>${title}, ${assignment.own ? `початок ${task.setup.source}` : `варіант ${task.id.variant ?? at + 1}`}</text></name>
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
