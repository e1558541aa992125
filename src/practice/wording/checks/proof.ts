import { type Comparison, type Edge, type Route, type Step, type Table } from '../../../algorithm';
import { tellStops } from '../../../text/lessons/routes';
import { sum } from '../../../text/narration';
import { edgeName } from '../../../text/notation';
import { asVertex, offeredP, P, rich, strong } from '../../../text/rich';
import { hints, named, type Texts } from './texts';

export const PROOF_TEXTS = {
  shore: (route: Route, ashore: string): Texts => ({
    prompt: rich`У якій вершині шлях ${tellStops(route)} виходить на берег?`,
    hints: hints(
      rich`Ідіть шляхом від початку. Які його вершини мають позначку *?`,
      rich`Шлях виходить на берег у першій своїй вершині, що не має позначки *.`,
    ),
    worked: rich`Перша вершина шляху без позначки * — ${strong(ashore)}.`,
  }),

  final(step: number, table: Table, right: readonly string[]): Omit<Texts, 'hints'> {
    const unchecked = table.filter((row) => !row.checked && right.includes(row.vertex));
    return {
      prompt: rich`Зроблено крок ${step}. Позначте всі вершини, ваги яких за цим доведенням уже остаточні.`,
      worked: rich`Це всі вершини з позначкою *, а також ${named(unchecked.map(({ vertex }) => vertex))}: меншої ваги серед неперевірених немає.`,
    };
  },

  negative: (edge: Edge, start: number, old: number, right: number): Texts => ({
    prompt: rich`Додали ребро ${edgeName(edge)} з вагою ${edge.weight}. Яка протяжність шляху до вершини ${asVertex(edge.to)} через вершину ${asVertex(edge.from)}?`,
    label: rich`${offeredP(edge.to)} =`,
    hints: hints(
      rich`Яка вага вершини ${edge.from}? Що до неї додає нове ребро?`,
      rich`Як і в блоці 3, до ваги вершини додають вагу ребра. Вона від’ємна, тож виходить віднімання.`,
    ),
    worked: rich`${start} − ${-edge.weight} = ${strong(right)}, а це менше за ${P(edge.to)} = ${old}. Проте вершина ${edge.to} уже має позначку *, і алгоритм цей шлях пропустить.`,
  }),

  overflow: (step: Step, comparison: Comparison): Texts => ({
    prompt: rich`Ваги стали великими, а замість ∞ досі стоїть 999. Якою буде вага вершини ${asVertex(comparison.vertex)} після перевірки вершини ${asVertex(step.vertex)}?`,
    label: rich`${P(comparison.vertex)} =`,
    hints: hints(
      rich`Обчисліть суму, як у блоці 3. Що покаже порівняння в блоці 4?`,
      rich`Блок 4 не знає, що 999 означає «шляху немає». Він знижує вагу, лише коли сума менша.`,
    ),
    worked: rich`${sum(step, comparison)}. Це не менше за 999, тож залишається ${strong(999)}, ніби шляху немає.`,
  }),
};
