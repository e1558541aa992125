// The options that questions share, and the nearest ones after an edit.
import * as v from 'valibot';
import { allRoutes, type Relief, type Route } from '../../algorithm';
import type { Nothing, Run } from './question';

const Step = v.pipe(v.number(), v.integer(), v.minValue(1));
/** A route's vertices, parted by spaces. */
export const Stops = v.pipe(v.string(), v.regex(/^\S+( \S+)+$/));

export const AtStep = v.strictObject({ step: Step });
export const ToVertex = v.strictObject({ to: v.string() });

export const NO_SUCH_ROUTE: Nothing = {
  nothing: 'У цій мережі немає шляху, про який ідеться у вправі.',
};

export const TOO_HEAVY: Nothing = { nothing: 'Ваги завеликі, щоб рахувати вручну.' };

export const noStep = (step: number): Nothing => ({
  nothing: `За цих даних рельєф готовий раніше, ніж настане крок ${step}.`,
});

/** The steps from the wanted one to the last, then from step 2, and step 1 last of all. */
export function stepsFrom({ stepCount }: Relief, wanted: number): number[] {
  const steps = Array.from({ length: Math.max(stepCount - 1, 0) }, (_, at) => at + 2);
  return [...steps.filter((step) => step >= wanted), ...steps.filter((step) => step < wanted), 1];
}

export const endOf = ({ stops }: Route): string => stops[stops.length - 1].vertex;

/** The table's route to the wanted vertex; if that has no stop on the way, the one with the most. */
export function routeNear(relief: Relief, wanted: string): Route {
  const routes = allRoutes(relief).flatMap(({ route }) => route ?? []);
  const [longest] = routes.toSorted((a, b) => b.stops.length - a.stops.length);
  return routes.find((route) => endOf(route) === wanted && route.stops.length > 2) ?? longest;
}

export function nearestEnd<Options extends { to: string }>(
  { relief }: Run,
  options: Options,
): Options {
  return { ...options, to: endOf(routeNear(relief, options.to)) };
}
