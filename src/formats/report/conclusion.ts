import { extent, greatest } from 'd3';
import { allRoutes, roundWeight, finalTable, type Relief } from '../../algorithm';
import type { CriteriaRow } from '../../networks/criteria';
import { formatNumber } from '../../text/numbers';
import { nameUnreachable } from '../../text/notation';
import { counted, listed, TRANSFERS } from '../../text/plural';
import type { Report } from './Report';

const STEPS = ['крок', 'кроки', 'кроків'] as const;
const TO_VERTICES = ['вершини', 'вершин', 'вершин'] as const;
const MOST_NAMED = 8;

function toVertices(names: readonly string[]): string {
  if (names.length > MOST_NAMED) return `до ${counted(names.length, TO_VERTICES)}`;
  return `до ${names.length === 1 ? 'вершини' : 'вершин'} ${listed(names)}`;
}

/** Every sentence is made of the computed figures. */
export function addConclusion(
  report: Report,
  relief: Relief,
  criteria: readonly CriteriaRow[],
): void {
  const { source, stepCount, graph } = relief;
  const reached = allRoutes(relief).flatMap(({ vertex, route }) =>
    route ? { vertex, length: route.length } : [],
  );
  const [least, most] = extent(reached, ({ length }) => length);
  report.add('heading', 'Висновок');
  if (least === undefined) {
    return report.add(
      'paragraph',
      `Із вершини ${source} не виходить жодне ребро, тому маршрутів від неї немає.`,
    );
  }

  const at = (wanted: number): string =>
    toVertices(reached.filter(({ length }) => length === wanted).map(({ vertex }) => vertex));
  const measure = graph.unit ? 'кількість ребер' : 'протяжність';
  const sentences = [
    `Рельєф графа сформовано за ${counted(stepCount, STEPS)}; за ним побудовано шляхи від вершини ${source} до ${counted(reached.length, TO_VERTICES)}.`,
    least === most
      ? `У кожного шляху ${measure} дорівнює ${formatNumber(least)}.`
      : `Найменшу ${measure}, ${formatNumber(least)}, має шлях ${at(least)}, а найбільшу, ${formatNumber(most)}, — ${at(most)}.`,
    nameUnreachable(finalTable(relief)),
  ];
  report.add('paragraph', sentences.join(' ').trim());
  report.add('paragraph', onCriteria(criteria));
}

function onCriteria(criteria: readonly CriteriaRow[]): string {
  const trades = criteria.flatMap(({ vertex, routes }) => {
    if (!routes) return [];
    const { shortest, fewest, better } = routes;
    const detour = roundWeight((better ?? fewest).length - shortest.length);
    return detour > 0 ? { vertex, detour, saved: shortest.transfers - fewest.transfers } : [];
  });
  const worst = greatest(trades, ({ detour }) => detour);
  if (!worst) {
    return 'У цій мережі критерії не суперечать один одному: до кожної досяжної вершини є шлях, який водночас найкоротший і має найменше перевантажень.';
  }
  const { vertex, detour, saved } = worst;
  return (
    `Для шляхів ${toVertices(trades.map((trade) => trade.vertex))} критерії розходяться: зменшити кількість перевантажень можна лише ціною більшої протяжності. ` +
    `${trades.length > 1 ? 'Наприклад, щоб' : 'Щоб'} заощадити ${counted(saved, TRANSFERS)}, шлях до вершини ${vertex} доведеться подовжити щонайменше на ${formatNumber(detour)}.`
  );
}
