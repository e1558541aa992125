import { floodAt, type Flood, type Height, type Relief } from '../../algorithm';
import { nameUnreachable } from '../notation';
import { asHeight, asVertex, listedVertices, rich, type Rich } from '../rich';

const namesOf = (heights: readonly Height[]): Rich =>
  listedVertices(heights.map(({ vertex }) => vertex));

/** What the water is doing at this level. It stays the same from one vertex to the next. */
export function tellFlood(relief: Relief, flood: Flood): Rich {
  const { level, under, shore, table } = flood;
  if (shore.length === 0) {
    const unreachable = nameUnreachable(table);
    return unreachable
      ? rich`Далі воді текти нікуди. ${unreachable}`
      : rich`Усі вершини під водою: рельєф готовий. Вага кожної — це рівень, на якому її затопило.`;
  }
  const reached = under.filter(({ weight }) => weight === level);
  if (reached.length === 0) return lowestOnShore(shore);
  if (level === 0 && reached.length === 1) {
    return rich`Вода з’являється в початковій вершині ${asVertex(relief.source)}. Її сусіди опиняються на березі й дістають тимчасові ваги.`;
  }
  const arrival =
    reached.length === 1
      ? rich`Вода дійшла до вершини ${namesOf(reached)}: її вага ${asHeight(level, reached[0].vertex)} остаточна.`
      : rich`Вода дійшла одночасно до вершин ${namesOf(reached)}: їхня вага ${asHeight(level, reached[0].vertex)} остаточна.`;
  return rich`${arrival}${lowering(relief, flood)}`;
}

function lowestOnShore(shore: readonly Height[]): Rich {
  const [{ vertex, weight }] = shore;
  const lowest = shore.filter((each) => each.weight === weight);
  if (shore.length === 1) {
    return rich`На березі лише вершина ${namesOf(lowest)} з вагою ${asHeight(weight, vertex)}. Обійти цю вершину вода не може, тож вага вже не знизиться.`;
  }
  return lowest.length === 1
    ? rich`Найнижча на березі — вершина ${namesOf(lowest)} з вагою ${asHeight(weight, vertex)}. До інших вода дійде не раніше, тож обхід через них не знизить цієї ваги.`
    : rich`Найнижчі на березі — вершини ${namesOf(lowest)} з вагою ${asHeight(weight, vertex)}. До інших вода дійде не раніше, тож ця вага вже не знизиться.`;
}

/** Names a provisional weight that the last arrival has lowered, if there is one. */
function lowering(relief: Relief, { level, under, shore }: Flood): Rich {
  const before = under.findLast(({ weight }) => weight < level);
  for (const { vertex, weight } of before ? floodAt(relief, before.weight).shore : []) {
    const now = shore.find((each) => each.vertex === vertex)?.weight ?? weight;
    if (now < weight) {
      return rich` Вага вершини ${asVertex(vertex)} знизилася з ${asHeight(weight, vertex)} до ${asHeight(now, vertex)}.`;
    }
  }
  return [];
}
