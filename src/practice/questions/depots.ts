// Which vertices a second depot serves. One that is as near to both may go to either.
import * as v from 'valibot';
import { finalTable, withUnitWeights } from '../../algorithm';
import { joinRich, rich, strong } from '../../text/rich';
import { mistakeAt } from '../asking/claims';
import { pickField } from '../asking/fields';
import { picksForm } from '../asking/forms';
import { TWO_CRITERIA, WHAT_IS_RELIEF } from '../asking/lessonLinks';
import { question } from '../asking/question';
import { leadOf, reachesOf } from '../solving/trips';

export const depots = question<readonly string[]>()({
  /** The first depot is the start. */
  options: v.strictObject({ second: v.string() }),
  rule: rich`Побудуйте рельєф відносно другого центру й порівняйте дві ваги кожної вершини: менша вказує її центр.`,
  lesson: WHAT_IS_RELIEF,
  mistakes: {
    'fewer-edges': {
      name: rich`центр вибрано за кількістю ребер`,
      rule: rich`Ближчий той центр, від якого шлях коротший, навіть якщо ребер на цьому шляху більше.`,
      lesson: TWO_CRITERIA,
    },
    'farther-depot': {
      name: rich`вибрано дальший центр`,
      rule: rich`Порівнюють найкоротші шляхи від обох центрів, тобто ваги вершини у двох рельєфах.`,
    },
  },
  pose({ relief }, { second }) {
    const { graph, source: first } = relief;
    const reaches = reachesOf(graph, [first, second]);
    const served = reaches.filter((reach) => leadOf(reach) > 0);
    if (served.length === 0) {
      return { nothing: 'За цих даних другому центрові нічого обслуговувати.' };
    }
    const reasons = served.map(
      ({ vertex, distances: [far, near] }) => rich`${strong(vertex)}\u00a0(${near} < ${far})`,
    );
    return {
      title: 'Два центри',
      heading: `Вершини центру ${second}`,
      prompt: rich`Кожну вершину обслуговує ближчий із двох центрів: ${strong(first)} або ${strong(second)}. У таблиці — рельєф відносно центру ${first}. Позначте вершини центру ${strong(second)}.`,
      hint: rich`Відстані від центру ${first} уже є в таблиці. Як знайти відстані від центру ${second}?`,
      worked: rich`Від центру ${second} ближче, ніж від центру ${first}, до ${served.length === 1 ? 'вершини' : 'вершин'} ${joinRich(reasons, ', ')}. Решту обслуговує центр ${first}.`,
      table: finalTable(relief),
      marks: { centres: [first, second], picked: [second] },
      form: picksForm('pick', graph.vertices),
      right: served.map(({ vertex }) => vertex),
      judge(picked) {
        const byEdges = reachesOf(withUnitWeights(graph), [first, second]);
        return reaches.flatMap((reach, at) => {
          const { vertex, distances } = reach;
          const [side, given] = picked.includes(vertex) ? [1, second] : [-1, first];
          if (side * leadOf(reach) >= 0) return [];
          const where = {
            subject: `Вершина ${vertex}`,
            fields: [pickField(vertex)],
            explanation: rich`Вершину ${vertex} віддано центрові ${given}, але відстань до неї від центру ${first} — ${distances[0]}, а від центру ${second} — ${distances[1]}.`,
            marks: { faulty: [vertex] },
          };
          return mistakeAt(where, [
            [
              'fewer-edges',
              side * leadOf(byEdges[at]) > 0,
              rich`У вас її обслуговує центр ${given}: від нього менше ребер. А які протяжності шляхів від обох центрів?`,
            ],
            [
              'farther-depot',
              true,
              rich`У вас її обслуговує центр ${given}. Які протяжності найкоротших шляхів до неї від обох центрів?`,
            ],
          ]);
        });
      },
    };
  },
});
