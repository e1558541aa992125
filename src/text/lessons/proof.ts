import type { Crossing, Route, Step } from '../../algorithm';
import { P, rich, strong, type Rich } from '../rich';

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
