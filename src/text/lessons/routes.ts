// Sentences on whole routes: their sums, and how two compare.
import { roundWeight, transfersOf, verticesOf, type Route } from '../../algorithm';
import { asEdge, asVertex, joinRich, rich, strong, type Rich } from '../rich';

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
    rich`Одиничні ваги дають бірюзовий шлях ${figures(fewest)}`,
  ];
}
