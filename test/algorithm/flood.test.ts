import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  allSteps,
  crossingOf,
  dryStretch,
  floodAt,
  heightAlong,
  measureRoute,
  neighboursOf,
  routeTo,
  stepOf,
} from '../../src/algorithm';
import { bookSetup } from '../../src/networks/ready/book';
import * as setups from '../../src/networks/setup';
import { anyNetwork, reliefOf, settings, TYING_WEIGHT } from './anyNetwork';
import { cases, often } from '../cases';

const networks = fc.oneof(anyNetwork(12, 30), anyNetwork(12, 30, TYING_WEIGHT));
const weightOf = (relief, vertex) => routeTo(relief, vertex)?.length ?? Infinity;
/** Each vertex's own weight, and a little to either side of it. */
const levelsOf = (relief) =>
  relief.graph.vertices
    .map((vertex) => weightOf(relief, vertex))
    .flatMap((weight) => [weight - 5e-7, weight, weight + 0.04])
    .filter((level) => level >= 0 && level < Infinity);
const onEveryLevel = (check) =>
  fc.assert(
    fc.property(networks, (network) => {
      const relief = reliefOf(network);
      for (const level of levelsOf(relief)) check(relief, level);
    }),
    { ...settings, numRuns: cases(120) },
  );

test('at level 4,6 the book’s example has five vertices under and two on the shore', () => {
  const { under, shore } = floodAt(setups.reliefOf(bookSetup(false)), 4.6);
  expect(under.map(({ vertex }) => vertex)).toEqual(['4', '3', '1', '7', '6']);
  expect(shore).toEqual([
    { vertex: '8', weight: 6 },
    { vertex: '2', weight: 7 },
  ]);
});

test('the vertices under a level are exactly those no heavier, in the order of the steps', () =>
  onEveryLevel((relief, level) => {
    const under = floodAt(relief, level).under.map(({ vertex }) => vertex);
    const steps = allSteps(relief);
    expect(new Set(under)).toEqual(
      new Set(relief.graph.vertices.filter((vertex) => weightOf(relief, vertex) <= level)),
    );
    expect(under.slice(0, steps.length)).toEqual(
      steps.slice(0, under.length).map(({ vertex }) => vertex),
    );
  }));

test('the shore is one edge from the water, and its lowest weight is final', () =>
  onEveryLevel((relief, level) => {
    const { under, shore } = floodAt(relief, level);
    const best = new Map();
    for (const { vertex: from, weight } of under)
      for (const { vertex, edgeWeight } of neighboursOf(relief.graph, from))
        if (weightOf(relief, vertex) > level)
          best.set(
            vertex,
            Math.min(best.get(vertex) ?? Infinity, +(weight + edgeWeight).toFixed(6)),
          );
    expect(new Map(shore.map(({ vertex, weight }) => [vertex, weight]))).toEqual(best);
    if (shore.length > 0) expect(shore[0].weight).toBe(weightOf(relief, shore[0].vertex));
  }));

test('a point of an edge is dry exactly when it is above the level', () =>
  onEveryLevel((relief, level) => {
    const wrong = relief.graph.edges.filter((edge) => {
      const dry = dryStretch(relief, edge, level);
      return [0.013, 0.37, 0.501, 0.98].some((u) => {
        const above = heightAlong(relief, edge)(u) - level;
        const isDry = dry !== null && u > dry[0] && u < dry[1];
        return Math.abs(above) > 1e-8 && isDry !== above > 0;
      });
    });
    expect(wrong).toEqual([]);
  }));

test('any route that leaves the checked vertices is there already no shorter than P_k', () => {
  let crossings = 0;
  fc.assert(
    fc.property(networks, fc.array(fc.nat(), { minLength: 12 }), (network, turns) => {
      const relief = reliefOf(network);
      const walk = [relief.source];
      for (const turn of turns) {
        const next = neighboursOf(relief.graph, walk.at(-1));
        if (next.length > 0) walk.push(next[turn % next.length].vertex);
      }
      const checked = new Set();
      for (let step = 1; step <= relief.stepCount; step++) {
        const { vertex, weight } = stepOf(relief, step);
        const crossing = crossingOf(relief, step, measureRoute(relief.graph, walk));
        expect(crossing?.at ?? -1).toBe(walk.findIndex((stop) => !checked.has(stop)));
        checked.add(vertex);
        if (!crossing) continue;
        crossings++;
        expect(crossing.stop.distance).toBeGreaterThanOrEqual(crossing.known);
        expect(crossing.known).toBeGreaterThanOrEqual(weight);
      }
    }),
    settings,
  );
  expect(crossings).toBeGreaterThan(often(300));
});
