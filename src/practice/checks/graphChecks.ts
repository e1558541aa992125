// Routes on the picture, and the rising water.
import {
  floodAt,
  measureRoute,
  roundWeight,
  stepOf,
  transfersOf,
  verticesOf,
  withoutStars,
} from '../../algorithm';
import { reliefOf, type Setup } from '../../networks/setup';
import { tripQuestion } from '../turns/insightTurns';
import { GRAPH_TEXTS as TEXTS } from '../wording/checks/graph';
import { NOTHING } from '../wording/checks/nothing';
import { checkOf, endOf, routeNear, stepsFrom, type Posed } from './check';
import { askNumber, askVertex } from './questions';

interface Along {
  /** A route's vertices, parted by spaces. */
  readonly via: string;
}

export function length(setup: Setup, { via }: Along): Posed {
  const stops = via.split(' ');
  const route = measureRoute(reliefOf(setup).graph, stops);
  if (!route) return NOTHING.noSuchRoute;
  const legs = route.stops
    .slice(1)
    .map(({ distance }, at) => roundWeight(distance - route.stops[at].distance));
  return checkOf(setup, {
    ...askNumber(route.length, (given) => ({
      'counted-edges': given === legs.length,
      'one-edge': legs.includes(given),
    })),
    ...TEXTS.length(route),
    marks: { route: stops },
  });
}

/** On the route that is shortest by the network's own weights. */
export function transfers(setup: Setup, { to }: { readonly to: string }): Posed {
  const route = routeNear(reliefOf({ ...setup, unit: false }), to);
  const stops = verticesOf(route);
  return checkOf(setup, {
    ...askNumber(transfersOf(route), (given) => ({
      'edges-for-transfers': given === stops.length - 1,
      'ends-for-transfers': given === stops.length,
    })),
    ...TEXTS.transfers(route),
    marks: { route: stops },
  });
}

/** Any shortest route, found by eye. */
export function shortest(setup: Setup, { to }: { readonly to: string }): Posed {
  const right = routeNear(reliefOf(setup), to);
  const destination = endOf(right);
  return checkOf(setup, {
    ...tripQuestion(setup, { destination, via: setup.source }),
    ...TEXTS.shortest(right),
    table: undefined,
    marks: { targets: [destination] },
  });
}

/** The water stands at the weight of the step's vertex. */
export function flood(setup: Setup, { step }: { readonly step: number }): Posed {
  const relief = reliefOf(setup);
  const found = [...stepsFrom(relief, step), 1]
    .map((each) => floodAt(relief, stepOf(relief, each).weight))
    .find(({ shore }) => shore.length > 1);
  if (!found) return NOTHING.noShore;
  const { level, table, under, shore } = found;
  const lowest = shore.filter(({ weight }) => weight === shore[0].weight);
  const settled = under.map(({ vertex }) => vertex);
  return checkOf(setup, {
    ...askVertex(
      relief.graph,
      lowest.map(({ vertex }) => vertex),
      (given) => ({
        flooded: settled.includes(given),
        'higher-on-shore': shore.some(({ vertex }) => vertex === given),
        'off-shore': true,
      }),
    ),
    ...TEXTS.flood(level, lowest),
    heights: withoutStars(table),
    water: level,
    marks: { settled },
  });
}
