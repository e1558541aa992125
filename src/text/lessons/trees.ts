import { finalTable, type Limb, type Relief } from '../../algorithm';
import { counted, ROUTES } from '../plural';
import { asVertex, joinRich, ofVertices, rich, strong, type Rich } from '../rich';

export function tellLimb({ vertex, parent, served }: Limb): Rich {
  return rich`Ребром ${asVertex(parent)}–${asVertex(vertex)} їде пошта до ${ofVertices(served)}. Усього вершин: ${strong(served.length)}.`;
}

/** How many of these routes there are; with `summed`, by the neighbours that they come through. */
export function tellEquals(routes: readonly (readonly string[])[], summed: boolean): Rich {
  const goal = asVertex(routes[0][routes[0].length - 1]);
  if (routes.length === 1) return rich`До вершини ${goal} найкоротший шлях один.`;
  const total = strong(counted(routes.length, ROUTES));
  if (!summed) return rich`До вершини ${goal} є ${total} однакової протяжності, і коротшого немає.`;
  const lasts = routes.map((stops) => stops[stops.length - 2]);
  const parts = [...new Set(lasts)].map(
    (last) => rich`${lasts.filter((each) => each === last).length} через вершину ${asVertex(last)}`,
  );
  return rich`До вершини ${goal} є ${total}: ${joinRich(parts, ' і ще ')}.`;
}

interface Tree {
  readonly total: number;
  readonly relief: Relief;
}

export function tellTwoTrees(routes: Tree, spanning: Tree): Rich {
  if (routes.total === spanning.total) {
    return rich`Тут дерево шляхів є водночас і мінімальним кістяковим: сума ваг — ${strong(routes.total)}. Так буває, але не завжди.`;
  }
  const shortest = finalTable(routes.relief);
  const slower = finalTable(spanning.relief)
    .filter(({ weight }, at) => weight !== shortest[at].weight)
    .map(({ vertex }) => vertex);
  const price =
    slower.length === 0
      ? rich`А шляхи в обох деревах тут рівноцінні.`
      : rich`Зате кістяковим довше їхати до ${ofVertices(slower)}.`;
  return rich`Сума ваг у дереві шляхів — ${strong(routes.total)}, а в кістяковому — ${strong(spanning.total)}. ${price}`;
}
