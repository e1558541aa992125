// Neighbours, routes on the picture, and the rising water.
import {
  floodAt,
  measureRoute,
  neighboursOf,
  roundWeight,
  stepOf,
  transfersOf,
} from '../../algorithm';
import { withWeight } from '../../networks/network';
import { reliefOf, type Setup } from '../../networks/setup';
import { gradeOnlyShortest, repairsOf } from '../grading/onlyShortest';
import { tripQuestion } from '../turns/insightTurns';
import { weightQuestion } from '../turns/weightTurns';
import { GRAPH_TEXTS as TEXTS } from '../wording/checks/graph';
import { NOTHING } from '../wording/checks/nothing';
import { checkOf, endOf, routeNear, stepsFrom, type Posed } from './check';
import { askMarks, askNumber, askVertex } from './questions';

export function neighbours(setup: Setup, { of }: { readonly of: string }): Posed {
  const { graph } = reliefOf(setup);
  const right = neighboursOf(graph, of).map(({ vertex }) => vertex);
  return checkOf(setup, {
    ...askMarks({
      of: 'vertex',
      all: graph.vertices,
      right,
      extra: () => 'not-adjacent',
      missed: 'missed-neighbour',
    }),
    ...TEXTS.neighbours(of, right),
    marks: { centres: [of] },
  });
}

interface Along {
  /** A route's vertices, parted by spaces. */
  readonly via: string;
}

/** `real` measures by the network's own weights, whatever «Усі ваги = 1» says. */
export function length(page: Setup, { via, real }: Along & { readonly real?: boolean }): Posed {
  const setup = real ? { ...page, unit: false } : page;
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

export function transfers(setup: Setup, { via }: Along): Posed {
  const stops = via.split(' ');
  const route = measureRoute(reliefOf(setup).graph, stops);
  if (!route) return NOTHING.noSuchRoute;
  return checkOf(setup, {
    ...askNumber(transfersOf(route), (given) => ({
      'edges-for-transfers': given === stops.length - 1,
      'ends-for-transfers': given === stops.length,
    })),
    ...TEXTS.transfers(route),
    marks: { route: stops },
  });
}

function shortestTo(setup: Setup, destination: string, lead: string): Posed {
  const question = tripQuestion(setup, { destination, via: setup.source });
  const right = measureRoute(reliefOf(setup).graph, question.solution.route.split(' – '));
  if (!right) return NOTHING.noSuchRoute;
  return checkOf(setup, {
    ...question,
    ...TEXTS.shortest(right, lead),
    table: undefined,
    marks: { centres: [setup.source], targets: [destination] },
  });
}

/** Any shortest route, found by eye. */
export function shortest(setup: Setup, { to }: { readonly to: string }): Posed {
  return shortestTo(setup, endOf(routeNear(reliefOf(setup), to)), '');
}

interface Change {
  readonly to: string;
  /** An edge's two ends, parted by a space, and its new weight. */
  readonly edge: string;
  readonly weight: number;
}

/** The same once an edge has another weight. */
export function reroute(page: Setup, { to, edge, weight }: Change): Posed {
  if (page.unit) return NOTHING.unitWeights;
  const ends = edge.split(' ');
  const { edges } = page.network;
  const index = edges.findIndex(({ from, to }) => ends.includes(from) && ends.includes(to));
  if (index < 0) return NOTHING.noSuchRoute;
  const setup = { ...page, network: withWeight(page.network, index, weight) };
  const destination = to === page.source ? endOf(routeNear(reliefOf(setup), to)) : to;
  return shortestTo(setup, destination, TEXTS.changed(setup.network.edges[index]));
}

/** Change one weight so that the route wins. */
export function repair(setup: Setup, { via }: Along): Posed {
  if (setup.unit) return NOTHING.unitWeights;
  const { network } = setup;
  const stops = via.split(' ');
  const beaten = gradeOnlyShortest(network, stops).at(0);
  if (!beaten) return NOTHING.alreadyShortest;
  const way = repairsOf(network, stops).at(0);
  if (!way) return NOTHING.noRepair;
  return checkOf(setup, {
    ...weightQuestion(network, stops),
    ...TEXTS.repair(beaten.route, beaten.rival, network.edges[way.index], way.example),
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
    heights: table.map((row) => ({ ...row, checked: false })),
    water: level,
    marks: { settled },
  });
}
