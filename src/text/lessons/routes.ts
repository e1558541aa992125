// Sentences on whole routes: their sums, how two compare, and what an edit did to them.
import {
  finalTable,
  roundWeight,
  transfersOf,
  verticesOf,
  type Relief,
  type Route,
} from '../../algorithm';
import { asEdge, asHeight, asVertex, joinRich, rich, strong, type Rich } from '../rich';

export function tellStops(route: Route): Rich {
  return joinRich(
    verticesOf(route).map((name) => [asVertex(name)]),
    '\u2060–\u2060',
  );
}

/** «2 + 1 = 3», or the weight of a lone edge. */
export function tellLength({ stops, length }: Route): Rich {
  const legs = stops
    .slice(1)
    .map(({ vertex, distance }, at) => [
      asEdge(roundWeight(distance - stops[at].distance), stops[at].vertex, vertex),
    ]);
  return legs.length === 1 ? legs[0] : rich`${joinRich(legs, '\u00a0+\u00a0')} = ${strong(length)}`;
}

/** A way round against the edge that joins its ends. */
export function tellDetour(direct: Route, detour: Route): Rich {
  const verdicts = [
    'В об’їзд виходить коротше, хоча ребер більше!',
    'За цих ваг обидва шляхи однакові завдовжки.',
    'За цих ваг пряме ребро коротше, але так буває не завжди.',
  ];
  const verdict = verdicts[Math.sign(detour.length - direct.length) + 1];
  return rich`Пряме ребро ${tellStops(direct)} має вагу ${tellLength(direct)}. Шлях ${tellStops(detour)} має протяжність ${tellLength(detour)}. ${verdict}`;
}

/** The shortest route against the one that unit weights give, both by their real lengths. */
export function tellCriteria(shortest: Route, fewest: Route): Rich[] {
  const figures = (route: Route): Rich =>
    rich`${tellStops(route)}: протяжність — ${strong(route.length)}, перевантажень — ${transfersOf(route)}.`;
  if (verticesOf(shortest).join() === verticesOf(fewest).join()) {
    return [rich`Тут обидва способи дають той самий шлях ${figures(shortest)}`];
  }
  return [
    rich`Найкоротший (синій) шлях ${figures(shortest)}`,
    rich`Одиничні ваги дають шлях ${figures(fewest)}`,
  ];
}

/** What changed in the finished routes from one start. */
export function tellChange(before: Relief, now: Relief): Rich[] {
  const old = finalTable(before);
  const rows = finalTable(now).map((row, at) => {
    const [is, was] = [row, old[at]].map(({ weight }) => asHeight(weight ?? '∞', row.vertex));
    const reweighed = row.weight !== old[at].weight;
    const weights = reweighed ? rich`${is} замість ${was}` : rich`вага та сама, ${is}`;
    return { ...row, rerouted: row.predecessor !== old[at].predecessor, reweighed, weights };
  });
  const lines = rows
    .filter(({ rerouted }) => rerouted)
    .map(({ vertex, predecessor: last, reweighed, weights }) => {
      const way = last && last !== now.source ? rich`через ${asVertex(last)}` : rich`навпростець`;
      return rich`До ${asVertex(vertex)} тепер їдемо ${way}: ${reweighed ? 'вага ' : ''}${weights}.`;
    });
  const others = rows
    .filter(({ rerouted, reweighed }) => reweighed && !rerouted)
    .map(({ vertex, weights }) => rich`до ${asVertex(vertex)} — ${weights}`);
  const lead = lines.length === 0 ? 'Шляхи ті самі, але відстані інші' : 'Змінилися й відстані';
  if (others.length > 0) lines.push(rich`${lead}: ${joinRich(others, '; ')}.`);
  return lines.length > 0 ? lines : [rich`Найкоротші шляхи та їхні протяжності не змінилися.`];
}
