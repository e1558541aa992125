// Blocks 8 and 2 as a written solution has them: the next step's heading, or the end of the run.
import { endingOf, finalTable, type Graph, type Table } from '../../algorithm';
import { formatWeight, type NoWeight } from '../../text/notation';
import { B, P, rich, strong } from '../../text/rich';
import { NONE } from '../asking/fields';
import type { Form } from '../asking/forms';
import { reliefBlock } from '../asking/lessonLinks';
import { AtStep } from '../asking/options';
import { question, type Run, type Standing } from '../asking/question';
import type { Mistake } from '../asking/turn';
import { readHeight, readVertex } from '../asking/typed';
import { choiceMistakes, choosable, choose, standingAt, workedChoice } from './choose';
import { stop } from './stop';

/** Null is «stop». */
export type Heading = { readonly vertex: string; readonly weight: number | null } | null;

export function headingForm(graph: Graph, noWeight: NoWeight): Form<Heading> {
  return {
    name: 'heading',
    firstField: 'height',
    read: (reading) =>
      reading.fields.none
        ? null
        : {
            weight: reading.field('height', (typed) => readHeight(typed, noWeight), null),
            vertex: reading.field(
              'current',
              (typed) => readVertex(graph, typed),
              graph.vertices[0],
            ),
          },
    write: (given) =>
      given ? { height: formatWeight(given.weight, noWeight), current: given.vertex } : NONE,
    brief: (given) => given?.vertex ?? 'кінець',
  };
}

const MISTAKES = {
  ...choose.mistakes,
  ...stop.mistakes,
  'wrong-heading': { name: rich`не та вага в заголовку кроку` },
};
type Kind = keyof typeof MISTAKES;

const weightIn = (table: Table, vertex: string): number | null =>
  table.find((row) => row.vertex === vertex)?.weight ?? null;

export const heading = question<Heading>()({
  options: AtStep,
  rule: rich`У заголовку кроку пишуть найменшу з неперевірених ваг і вершину, яка її має.`,
  lesson: reliefBlock(2),
  mistakes: MISTAKES,
  pose(run, { step }) {
    const { relief, noWeight } = run;
    const last = finalTable(relief);
    const standing = standingAt(run, step) ?? { table: last, clean: last, last: null };
    const { table, clean } = standing;
    const lightest = choosable(table);
    const ends = endingOf(relief.graph, table) !== null;
    const mistakesBy = (own: Table, given: Heading): Mistake<Kind>[] =>
      headingMistakes(run, { ...standing, table: own }, given);
    const judge = (given: Heading): Mistake<Kind>[] =>
      mistakesBy(clean, given).length === 0 ? [] : mistakesBy(table, given);
    return {
      title: `Після кроку ${step - 1}`,
      prompt: rich`Запишіть заголовок кроку ${step}: вагу ${P('i')} і вершину ${B('i')}, яку перевіряєте. Якщо рельєф уже готовий, натисніть «Кінець».`,
      hint: rich`Чи є ще що перевіряти? Якщо так, то котра вершина на черзі?`,
      worked: ends
        ? rich`За цією таблицею роботу закінчено: ${strong('наступного кроку немає')}.`
        : workedChoice(table, lightest, noWeight),
      table,
      form: headingForm(relief.graph, noWeight),
      right: ends ? null : { vertex: lightest[0], weight: weightIn(table, lightest[0]) },
      judge,
      recovers: (given) => mistakesBy(table, given).length > 0,
      // A table that has run out of weights ends the run, but that takes no work.
      earns: (given) =>
        judge(given).length === 0 && (given !== null || endingOf(relief.graph, clean) !== null),
    };
  },
});

function headingMistakes(run: Run, standing: Standing, given: Heading): Mistake<Kind>[] {
  const { relief, noWeight } = run;
  const { table } = standing;
  const ending = endingOf(relief.graph, table);
  const where = { subject: 'Зупинка', fields: ['height'] };
  if (!given) {
    if (ending) return [];
    const unreached = table.find(({ weight }) => weight === null);
    const left = table.filter(({ checked }) => !checked).length;
    const why = unreached
      ? rich`вершина ${unreached.vertex} ще не має ваги`
      : rich`без позначки * залишається більше ніж одна вершина: їх ${left}`;
    const explanation = rich`Роботу закінчено, хоча ${why}.`;
    return [{ ...where, kinds: [unreached ? 'stopped-unreached' : 'stopped-early'], explanation }];
  }
  if (ending === 'all-weighted') {
    const explanation = rich`Зроблено зайвий крок: шлях уже був до кожної вершини.`;
    return [{ ...where, kinds: ['went-on'], explanation }];
  }
  if (ending) {
    const explanation = rich`Зроблено зайвий крок: перевіряти вже не було чого.`;
    return [{ ...where, kinds: ['checked-the-last'], explanation }];
  }

  const choice = choiceMistakes(run, standing, given.vertex);
  if (choice.length > 0) return choice.map((mistake) => ({ ...mistake, fields: ['current'] }));
  const weight = weightIn(table, given.vertex);
  if (given.weight === weight) return [];
  const [written, due] = [given.weight, weight].map((each) => formatWeight(each, noWeight));
  const explanation = rich`У заголовку записано ${P('i')} = ${written}, а вага вершини ${given.vertex} — ${due}.`;
  return [{ ...where, subject: 'Заголовок', kinds: ['wrong-heading'], explanation }];
}
