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
    walked: rich`Тут шлях до вершини ${ashore} має протяжність ${strong(stop.distance)}, а її вага — ${height}.`,
    lightest:
      stop.vertex === goal
        ? rich`У нас берегова — це сама жовта вершина ${ashore}.`
        : rich`У нас вершина ${ashore} має вагу ${height}, а вершина ${asVertex(goal)} — ${least}.`,
    rest: rich`Протяжність усього шляху — ${strong(route.length)}, не менша за вагу ${least}.`,
  };
}

/** What a route that the reader is tracing to the step's vertex proves so far. */
export function tellTracing(step: Step, route: Route, crossing: Crossing | null): Rich {
  const goal = step.vertex;
  const claim = rich`${P(goal)} = ${step.weight}`;
  if (!crossing) {
    return route.stops.length === 1
      ? rich`Блок 2 вибрав вершину ${strong(goal)} з вагою ${claim}. Спробуйте прокласти до неї коротший шлях, вершина за вершиною.`
      : rich`Протяжність — ${route.length}. Ви ще серед перевірених вершин, але дорогою до вершини ${goal} вийдете на берег.`;
  }

  const { stop, known } = crossing;
  if (stop.vertex === goal) {
    return stop.distance === step.weight
      ? rich`Ви вийшли на берег у самій вершині ${goal}. Протяжність ${strong(stop.distance)} дорівнює вазі ${P(goal)}. Спробуйте інший шлях.`
      : rich`Ви вийшли на берег у самій вершині ${goal}, але протяжність ${strong(stop.distance)} більша за ${claim}. Блоки 3–5 уже врахували всі ребра від перевірених вершин.`;
  }
  const ashore = rich`Ви на березі, у вершині ${strong(stop.vertex)}. Протяжність — уже ${strong(stop.distance)}. Навіть вага цієї вершини, ${known}, не менша за ${claim}.`;
  return route.stops[route.stops.length - 1].vertex === goal
    ? rich`${ashore} Уся протяжність — ${strong(route.length)}: обхід не допоміг.`
    : rich`${ashore} Далі шлях коротшим не стане.`;
}
