import { floodAt, type Flood, type Height, type Relief } from '../algorithm';
import { nameUnreachable } from './notation';
import { listed } from './plural';
import { rich, strong, type Rich } from './rich';

const namesOf = (heights: readonly Height[]): string => listed(heights.map(({ vertex }) => vertex));

/** What the water is doing at this level. It stays the same from one vertex to the next. */
export function narrateFlood(relief: Relief, flood: Flood): Rich {
  const { level, under, shore, table } = flood;
  if (shore.length === 0) {
    const unreachable = nameUnreachable(table);
    return unreachable
      ? rich`Далі воді текти нікуди. ${unreachable}`
      : rich`Усі вершини під водою: рельєф готовий. Кожну затопило на рівні, що дорівнює її вазі.`;
  }
  const reached = under.filter(({ weight }) => weight === level);
  if (reached.length === 0) return lowestOnShore(shore);
  if (level === 0 && reached.length === 1) {
    return rich`Вода з’являється в початковій вершині ${strong(relief.source)}. Її сусіди опиняються на березі й дістають тимчасові ваги.`;
  }
  const arrival =
    reached.length === 1
      ? rich`Вода дійшла до вершини ${strong(namesOf(reached))}: її вага ${level} остаточна.`
      : rich`Вода дійшла одночасно до вершин ${strong(namesOf(reached))}: їхня вага ${level} остаточна.`;
  return rich`${arrival}${lowering(relief, flood)}`;
}

function lowestOnShore(shore: readonly Height[]): Rich {
  const [{ weight }] = shore;
  const lowest = shore.filter((each) => each.weight === weight);
  if (shore.length === 1) {
    return rich`На березі лише вершина ${strong(namesOf(lowest))} (${weight}). Далі вода пройде тільки через неї, тож ця вага вже не знизиться.`;
  }
  return lowest.length === 1
    ? rich`Найнижча на березі — вершина ${strong(namesOf(lowest))} (${weight}). До інших вода дійде не раніше, тож обхід через них не знизить її ваги.`
    : rich`Найнижчі на березі — вершини ${strong(namesOf(lowest))} (${weight}). До інших вода дійде не раніше, тож ці ваги вже не знизяться.`;
}

/** Names a provisional weight that the last arrival has lowered, if there is one. */
function lowering(relief: Relief, { level, under, shore }: Flood): Rich {
  const before = under.findLast(({ weight }) => weight < level);
  for (const { vertex, weight } of before ? floodAt(relief, before.weight).shore : []) {
    const now = shore.find((each) => each.vertex === vertex)?.weight ?? weight;
    if (now < weight) {
      return rich` Тепер є коротший шлях до вершини ${vertex}: ${strong(now)} замість ${weight}.`;
    }
  }
  return [];
}
