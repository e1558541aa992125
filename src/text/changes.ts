// What the reader's edit has done to the finished routes.
import { finalTable, type Relief, type Turnings } from '../algorithm';
import { counted, type Forms } from './plural';
import {
  asHeight,
  asVertex,
  joinRich,
  listedRich,
  ofVertices,
  rich,
  strong,
  toVertex,
  type Rich,
} from './rich';

/** A longer list would not be read while a slider moves. The table marks every changed row. */
const MOST_TOLD = 4;
const OF_VERTICES: Forms = ['вершини', 'вершин', 'вершин'];

function briefly(items: readonly Rich[], separator: string): Rich {
  if (items.length <= MOST_TOLD) return rich`${joinRich(items, separator)}.`;
  const told = items.slice(0, MOST_TOLD - 1);
  const rest = counted(items.length - told.length, OF_VERTICES);
  return rich`${joinRich(told, separator)}. Змінилися рядки ще ${rest}.`;
}

/** The vertices that are now reached another way or, if there are none, those at another distance. */
export function tellChange(before: Relief, now: Relief): Rich {
  const old = finalTable(before);
  const rows = finalTable(now).map((row, at) => ({ ...row, was: old[at] }));
  const rerouted = rows
    .filter(({ predecessor, was }) => predecessor !== was.predecessor)
    .map(({ vertex, predecessor: last }, at) => {
      const noun = at === 0 ? 'вершину ' : '';
      const way = last && last !== now.source ? rich`через ${noun}${asVertex(last)}` : ['напряму'];
      return at === 0
        ? rich`До вершини ${asVertex(vertex)} тепер їдемо ${way}`
        : rich`${toVertex(vertex)}\u00a0— ${way}`;
    });
  if (rerouted.length > 0) return briefly(rerouted, ', ');

  const reweighed = rows
    .filter(({ weight, was }) => weight !== was.weight)
    .map(({ vertex, weight, was }) => {
      const [is, before] = [weight, was.weight].map((each) => asHeight(each ?? '∞', vertex));
      return rich`вага вершини ${asVertex(vertex)} тепер ${is}, а була ${before}`;
    });
  return reweighed.length > 0
    ? rich`Шляхи ті самі, але ${briefly(reweighed, '; ')}`
    : rich`Шляхи та їхні протяжності не змінилися.`;
}

/** «межу 5», «межі 5 та 9», or for more than can be told, `several`. */
function named(turnings: Turnings['turnings'], [one, many, several]: Forms): Rich {
  const weights = turnings.map(({ weight }) => [strong(weight)]);
  if (weights.length > MOST_TOLD) return [several];
  return rich`${weights.length === 1 ? one : many} ${listedRich(weights)}`;
}

/** Before a weight is moved: what is there to find. */
export function tellTurnings({ turnings }: Turnings): Rich {
  return turnings.length === 0
    ? rich`За будь-якої ваги цього ребра шляхи ті самі.`
    : rich`Пересуньте повзунок. Шляхи зміняться, коли вага перейде ${named(turnings, ['межу', 'межі', 'межі, позначені рисками'])}.`;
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
      vertices.length > MOST_TOLD ? counted(vertices.length, OF_VERTICES) : ofVertices(vertices);
    return rich`На межі ${strong(to)} шляхи до ${goals} цим ребром і в об’їзд однакові завдовжки. Беремо знайдений першим.`;
  }
  const crossed = turnings.filter(({ weight }) => (weight - from) * (weight - to) < 0);
  if (crossed.length > 0) {
    return rich`Вага перейшла ${named(crossed, ['межу', 'межі', 'кілька меж'])}.`;
  }
  // Routes change nowhere else, so the weight has started from a turning one.
  return rerouted ? rich`На межі ${strong(from)} шляхи були однакові завдовжки.` : [];
}

export function tellSwitch(unit: boolean): Rich {
  return unit
    ? rich`Усі ваги дорівнюють 1, тож найкоротший шлях має найменше ребер.`
    : rich`Ребра знову мають свої ваги.`;
}
