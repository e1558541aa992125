// What the reader's edit has done to the finished routes.
import { finalTable, type Relief, type Turnings } from '../algorithm';
import { counted } from './plural';
import {
  asHeight,
  asVertex,
  joinRich,
  listedRich,
  listedVertices,
  rich,
  strong,
  toVertex,
  type Rich,
} from './rich';

/** A longer list would not be read while a slider moves. The table marks every changed row. */
const MOST_TOLD = 4;

function briefly(items: readonly Rich[], separator: string): Rich {
  if (items.length <= MOST_TOLD) return joinRich(items, separator);
  const told = items.slice(0, MOST_TOLD - 1);
  const rest = counted(items.length - told.length, ['вершини', 'вершин', 'вершин']);
  return rich`${joinRich(told, separator)}${separator}є зміни ще для ${rest}`;
}

/** The vertices that are now reached another way or, if there are none, those at another distance. */
export function tellChange(before: Relief, now: Relief): Rich {
  const old = finalTable(before);
  const rows = finalTable(now).map((row, at) => ({ ...row, was: old[at] }));
  const rerouted = rows
    .filter(({ predecessor, was }) => predecessor !== was.predecessor)
    .map(({ vertex, predecessor: last }, at) => {
      const way = last && last !== now.source ? rich`через ${asVertex(last)}` : rich`навпростець`;
      return at === 0
        ? rich`До вершини ${asVertex(vertex)} тепер їдемо ${way}`
        : rich`${toVertex(vertex)}\u00a0— ${way}`;
    });
  if (rerouted.length > 0) return rich`${briefly(rerouted, ', ')}.`;

  const reweighed = rows
    .filter(({ weight, was }) => weight !== was.weight)
    .map(({ vertex, weight, was }) => {
      const [is, before] = [weight, was.weight].map((each) => asHeight(each ?? '∞', vertex));
      return rich`${toVertex(vertex)}\u00a0— ${is} замість ${before}`;
    });
  return reweighed.length > 0
    ? rich`Шляхи ті самі, але відстані інші: ${briefly(reweighed, '; ')}.`
    : rich`Найкоротші шляхи та їхні протяжності не змінилися.`;
}

function named(turnings: Turnings['turnings'], one: string, many: string): Rich {
  const weights = turnings.map(({ weight }) => [strong(weight)]);
  if (weights.length === 1) return rich`${one} ${weights[0]}`;
  return weights.length > MOST_TOLD
    ? rich`${many} від ${weights[0]} до ${weights[weights.length - 1]}`
    : rich`${many} ${listedRich(weights)}`;
}

/** Before a weight is moved: what is there to find. */
export function tellTurnings({ turnings }: Turnings): Rich {
  return turnings.length === 0
    ? rich`Хоч якою буде вага цього ребра, шляхи залишаться тими самими.`
    : rich`Посуньте повзунок. Шляхи змінюються лише на ${named(turnings, 'межі', 'межах')}.`;
}

/** Which turning weights lie on the way from one weight to another. Empty if none does. */
export function tellCrossing(
  { turnings }: Turnings,
  [from, to]: readonly [number, number],
  rerouted: boolean,
): Rich {
  const tie = turnings.find(({ weight }) => weight === to);
  if (tie) {
    const { vertices } = tie;
    const goals =
      vertices.length > MOST_TOLD
        ? counted(vertices.length, ['вершини', 'вершин', 'вершин'])
        : rich`${vertices.length === 1 ? 'вершини' : 'вершин'} ${listedVertices(vertices)}`;
    return rich`На межі ${strong(to)} до ${goals} однаково близько цим ребром і в об’їзд.`;
  }
  const crossed = turnings.filter(({ weight }) => (weight - from) * (weight - to) < 0);
  if (crossed.length > 0) return rich`Вага перейшла ${named(crossed, 'межу', 'межі')}.`;
  // Routes change nowhere else, so the weight has started from a turning one.
  return rerouted ? rich`Вага зійшла з межі ${strong(from)}.` : [];
}

export function tellSwitch(unit: boolean): Rich {
  return unit
    ? rich`Усі ваги дорівнюють 1, тож виграє шлях, у якому найменше ребер.`
    : rich`Ребра знову мають свої ваги.`;
}
