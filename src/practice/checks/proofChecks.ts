// Why the method works, and where it stops working.
import {
  allSteps,
  crossingOf,
  roundWeight,
  routeTo,
  stepOf,
  tableAfter,
  verticesOf,
} from '../../algorithm';
import { faultOf } from '../../networks/network';
import { reliefOf, type Setup } from '../../networks/setup';
import { EXCESS_WEIGHT, noWeightSign } from '../../text/notation';
import { finalWeights } from '../grading/picks';
import { bestRival } from '../grading/onlyShortest';
import { finalQuestion } from '../turns/insightTurns';
import { NOTHING } from '../wording/checks/nothing';
import { PROOF_TEXTS as TEXTS } from '../wording/checks/proof';
import { checkOf, stepsFrom, type Posed } from './check';
import { askNumber, askVertex } from './questions';

/** Where a way round to the step's vertex first leaves the checked vertices. */
export function shore(setup: Setup, { step: wanted }: { readonly step: number }): Posed {
  const relief = reliefOf(setup);
  const ways = stepsFrom(relief, wanted).flatMap((step) => {
    const goal = stepOf(relief, step).vertex;
    const own = routeTo(relief, goal);
    const route = own && bestRival(relief.graph, verticesOf(own));
    const crossing = route && crossingOf(relief, step, route);
    return crossing ? [{ step, goal, route, ashore: crossing.stop.vertex }] : [];
  });
  const way = ways.find(({ goal, ashore }) => goal !== ashore) ?? ways.at(0);
  if (!way) return NOTHING.noSuchRoute;
  const stops = verticesOf(way.route);
  return checkOf(setup, {
    ...askVertex(relief.graph, [way.ashore], (given) => ({
      'off-route': !stops.includes(given),
      'still-afloat': stops.indexOf(given) < stops.indexOf(way.ashore),
      'further-ashore': true,
    })),
    ...TEXTS.shore(way.route, way.ashore),
    heights: tableAfter(relief, way.step - 1),
    water: stepOf(relief, way.step).weight,
    marks: { route: stops },
  });
}

/** The weights that the proof calls final after a step. */
export function final(setup: Setup, { step: wanted }: { readonly step: number }): Posed {
  const relief = reliefOf(setup);
  const step = Math.min(wanted, relief.stepCount - 1);
  const table = tableAfter(relief, step);
  return checkOf(setup, {
    ...finalQuestion(setup, step),
    ...TEXTS.final(step, table, finalWeights(table)),
  });
}

interface Ends {
  readonly from: string;
  readonly to: string;
}

/** An added one-way edge halves the weight of a vertex that is already checked. */
export function negative(setup: Setup, { from, to }: Ends): Posed {
  const relief = reliefOf(setup);
  const step = stepsFrom(relief, 2).find((each) => stepOf(relief, each).vertex === from);
  const heights = tableAfter(relief, (step ?? 1) - 1);
  const target = heights.find(({ vertex }) => vertex === to);
  if (!step || !target?.checked || !target.weight) return NOTHING.noNegative(from, to);
  const current = stepOf(relief, step);
  const right = Math.floor(target.weight / 2);
  const edge = { from, to, oneWay: true, weight: roundWeight(right - current.weight) };
  const edges = [...relief.graph.edges, edge];
  // The algorithm refuses this network, so it is only drawn.
  const drawn = { ...setup, unit: false, network: { ...setup.network, edges } };
  const question = {
    ...askNumber(right, (given) => ({
      'sign-lost': given === roundWeight(current.weight - edge.weight),
      'old-weight': given === target.weight,
    })),
    ...TEXTS.negative(edge, current.weight, target.weight, right),
    heights,
    marks: { current: from, targets: [to] },
  };
  return checkOf(drawn, question, noWeightSign(relief));
}

/** With every weight `scale` times greater, the first sum that the book's 999 turns away. */
export function overflow(page: Setup, { scale }: { readonly scale: number }): Posed {
  const edges = reliefOf(page).graph.edges.map((edge) => ({
    ...edge,
    weight: roundWeight(edge.weight * scale),
  }));
  const setup = { ...page, unit: false, network: { ...page.network, edges } };
  if (faultOf(setup.network)) return NOTHING.tooHeavy;
  const relief = reliefOf(setup);
  // Up to that sum, the run with 999 and the true one are the same.
  for (const [at, current] of allSteps(relief).entries()) {
    const comparison = current.comparisons.find(
      ({ offered, previous }) => previous === null && offered >= EXCESS_WEIGHT,
    );
    if (!comparison) continue;
    const question = {
      ...askNumber(EXCESS_WEIGHT, (given) => ({ 'past-999': given === comparison.offered })),
      ...TEXTS.overflow(current, comparison),
      heights: tableAfter(relief, at),
      marks: { current: current.vertex, targets: [comparison.vertex] },
    };
    return checkOf(setup, question, '999');
  }
  return NOTHING.noOverflow;
}
