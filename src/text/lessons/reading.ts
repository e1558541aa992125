import type { Route, RouteVisit } from '../../algorithm';
import { asHeight, asVertex, B, rich, type Rich } from '../rich';

/** Says what a block of Fig. 2.6 does while `route` is being read. */
export function tellRouteBlock(
  { stops: [source] }: Route,
  { block, row, predecessor, last }: RouteVisit,
): Rich {
  const [own, before] = [asVertex(row.vertex), asVertex(predecessor)];
  switch (block) {
    case 1:
      return rich`Прочитаймо шлях до вершини ${own}. З неї й починаємо.`;
    case 2:
      return rich`Зараз це рядок ${own}.`;
    case 3:
      return rich`У рядку ${own} стоїть вага ${asHeight(row.distance, row.vertex)}, а у стовпці ${B('k')} — вершина ${before}.`;
    case 4:
      return rich`Переходимо від вершини ${own} до вершини ${before}.`;
    case 5:
      return last
        ? rich`Вершина ${before} — початкова, тож шлях готовий.`
        : rich`Ми у вершині ${before}, а початкова — ${asVertex(source.vertex)}. Отже, читаємо далі.`;
  }
}
