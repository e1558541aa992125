import {
  allSteps,
  endingOf,
  finalTable,
  tableAfter,
  walkStep,
  type Relief,
  type Table,
} from '../../algorithm';
import { hasLongNames } from '../../networks/names';
import { comparisonOf, tellBlock, tellEnding, tellWorking } from '../../text/narration';
import { noWeightSign, rowTexts, stepHeading } from '../../text/notation';
import { formatNumber } from '../../text/numbers';
import { B, joinRich, letter, offeredP, P, rich, withoutLooks } from '../../text/rich';
import { cellsOf, headOf, type Report } from './Report';

/** A larger network gets one row for a step, and only its last table. */
const MOST_VERTICES_IN_FULL = 15;

/** Fig. 2.5 step by step, with every sum and comparison. */
export function addWorking(report: Report, relief: Relief): void {
  const { graph } = relief;
  const noWeight = noWeightSign(relief);
  const inFull = graph.vertices.length <= MOST_VERTICES_IN_FULL;
  const steps = allSteps(relief);
  const last = finalTable(relief);

  report.add('heading', 'Формування рельєфу графа');
  report.add(
    'paragraph',
    rich`На кожному кроці вибираємо перевірну вершину ${letter('k')}: неперевірену з найменшою вагою. Для кожної суміжної з нею неперевіреної вершини ${letter('j')} обчислюємо ${offeredP('j')} = ${P('k')} + ${letter('P')}(${letter('k')}, ${letter('j')}), тобто додаємо вагу ребра між ними. Якщо ${offeredP('j')} < ${P('j')}, записуємо нову вагу. Після цього перевірну вершину позначаємо зірочкою.`,
  );
  report.add(
    'paragraph',
    rich`У таблицях ${B('i')} — вершина, * — позначка «перевірена», ${P('i')} — вага вершини, ${B('k')} — вершина, від якої одержано вагу. Біля номера кроку ${B('i')} та ${P('i')} — його перевірна вершина та її вага. ${inFull ? 'Клітинки, що змінилися на кроці, виділено.' : 'Нові ваги виділено.'}`,
  );
  const start = withoutLooks(tellBlock(relief, walkStep(relief, 0)[0]));
  const addRelief = (title: string, table: Table, before = table): void =>
    report.addTable(title, {
      head: [[B('i')], ['*'], [P('i')], [B('k')]],
      rows: table.map((row, at) => {
        const earlier = rowTexts(before[at], noWeight);
        return rowTexts(row, noWeight).map((text, column) => ({
          text: [text],
          changed: text !== earlier[column],
        }));
      }),
      widths: hasLongNames(graph.vertices) ? [35, 8, 22, 35] : [1, 1, 1, 1],
    });
  const inNextTable = (what: string): string =>
    `${what} наведено в таблиці\u00a0${report.next('table')}.`;

  if (inFull) {
    report.add('step', stepHeading(0, null));
    report.add('working', rich`${start} ${inNextTable('Початковий рельєф')}`);
    addRelief('Початковий рельєф', tableAfter(relief, 0));
    steps.forEach((step, at) => {
      const before = tableAfter(relief, at);
      report.add('step', stepHeading(at + 1, step));
      for (const line of tellWorking(step, before, noWeight)) report.add('working', line);
      report.add('working', inNextTable('Результат кроку'));
      addRelief(`Рельєф після кроку ${at + 1}`, tableAfter(relief, at + 1), before);
    });
  } else {
    report.add('paragraph', rich`${start} ${inNextTable('Усі кроки')}`);
    report.addTable('Кроки формування рельєфу', {
      head: [['Крок'], [B('i')], [P('i')], ...headOf('Суми й порівняння')],
      rows: steps.map((step, at) => {
        const sums = step.comparisons.map((each) => comparisonOf(step, each, noWeight));
        const text =
          sums.length > 0 ? joinRich(sums, '; ') : ['неперевірених суміжних вершин немає'];
        return [...cellsOf(String(at + 1), step.vertex, formatNumber(step.weight)), { text }];
      }),
      widths: hasLongNames(graph.vertices) ? [9, 25, 11, 55] : [9, 9, 12, 70],
      wordy: [3],
    });
    report.add('paragraph', inNextTable('Готовий рельєф'));
    addRelief('Готовий рельєф', last);
  }
  const ending = endingOf(graph, last);
  if (ending) report.add('paragraph', tellEnding(ending, last));
}
