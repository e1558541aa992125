// A check is one turn, asked inside a lesson on the page's network.
import { allRoutes, verticesOf, type Relief, type Route } from '../../algorithm';
import { reliefOf, type Setup } from '../../networks/setup';
import { noWeightSign } from '../../text/notation';
import type { Asked } from '../turns';
import { placing, type Answer, type Question, type Turn } from '../turns/turn';

/** Its `setup` may differ from the page's, since a question can change the network first. */
export interface Check extends Asked {
  readonly turn: Turn;
}

/** A check, or a sentence on why this network leaves nothing to ask. */
export type Posed = Check | { readonly nothing: string };

export function checkOf(
  setup: Setup,
  question: Question,
  noWeight = noWeightSign(reliefOf(setup)),
): Check {
  const turn = { ...question, ...placing('Вправа', 0, 1), title: 'Таблиця рельєфу' };
  function* turns(): Generator<Turn, void, Answer> {
    yield turn;
  }
  return { setup, noWeight, turn, turns };
}

/** The steps after the first, starting from the wanted one and going round. */
export function stepsFrom({ stepCount }: Relief, wanted: number): number[] {
  const steps = Array.from({ length: Math.max(stepCount - 1, 0) }, (_, at) => at + 2);
  return [...steps.filter((step) => step >= wanted), ...steps.filter((step) => step < wanted)];
}

export const endOf = ({ stops }: Route): string => stops[stops.length - 1].vertex;

/** The table's route to the wanted vertex; if that has no stop on the way, the one with the most. */
export function routeNear(relief: Relief, wanted: string): Route {
  const routes = allRoutes(relief).flatMap(({ route }) => route ?? []);
  const [longest] = routes.toSorted((a, b) => b.stops.length - a.stops.length);
  return routes.find((route) => endOf(route) === wanted && verticesOf(route).length > 2) ?? longest;
}
