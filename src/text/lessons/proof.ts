import type { Crossing, Route, Step } from '../../algorithm';
import { asHeight, asVertex, P, rich, strong, type Rich } from '../rich';
import { tellStops } from './routes';

/** The proof's four points, in order. */
export const PROOF_POINTS = ['ashore', 'walked', 'lightest', 'rest'] as const;
export type ProofPoint = (typeof PROOF_POINTS)[number];

/** Each point with the numbers of one route to the step's vertex. */
export function tellPoints(
  { vertex: goal, weight }: Step,
  route: Route,
  { stop, known }: Crossing,
): Record<ProofPoint, Rich> {
  const [ashore, height] = [asVertex(stop.vertex), asHeight(known, stop.vertex)];
  const least = asHeight(weight, goal);
  return {
    ashore: rich`Наприклад, шлях ${tellStops(route)} виходить на берег у вершині ${ashore}.`,
    walked: rich`Тут до вершини ${ashore} пройдено ${strong(stop.distance)}, а її вага — ${height}.`,
    lightest:
      stop.vertex === goal
        ? rich`Тут берегова вершина — це сама вершина ${ashore}.`
        : rich`Тут вершина ${ashore} має вагу ${height}, а вершина ${asVertex(goal)} — ${least}.`,
    rest: rich`Тут увесь шлях має протяжність ${strong(route.length)}, і це не менше за ${least}.`,
  };
}

/** What a route that the reader is tracing to the step's vertex proves so far. */
export function narrateProof(step: Step, route: Route, crossing: Crossing | null): Rich {
  const goal = step.vertex;
  const claim = rich`${P(goal)} = ${step.weight}`;
  if (!crossing) {
    return route.stops.length === 1
      ? rich`Блок 2 вибрав вершину ${strong(goal)} з вагою ${claim}. Спробуйте прокласти до неї коротший шлях, вершина за вершиною.`
      : rich`Пройдено ${route.length}. Ви ще серед перевірених вершин, але до вершини ${goal} не дістатися, не вийшовши на берег.`;
  }

  const { stop, known } = crossing;
  if (stop.vertex === goal) {
    return stop.distance === step.weight
      ? rich`Ви вийшли на берег просто у вершині ${goal}, пройшовши ${strong(stop.distance)}. Це і є ${P(goal)}, коротше не вийшло. Спробуйте інший шлях.`
      : rich`Ви вийшли на берег просто у вершині ${goal}, але пройшли ${strong(stop.distance)}, а це більше за ${claim}. Блоки 3–5 уже врахували всі ребра від перевірених вершин.`;
  }
  const ashore = rich`Ви вийшли на берег у вершині ${strong(stop.vertex)}, пройшовши ${strong(stop.distance)}. Навіть її вага ${known} не менша за ${claim}.`;
  return route.stops[route.stops.length - 1].vertex === goal
    ? rich`${ashore} Увесь шлях — ${strong(route.length)}: обхід нічого не дав.`
    : rich`${ashore} Решта шляху його вже не вкоротить.`;
}
