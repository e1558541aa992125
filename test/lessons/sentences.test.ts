// Each computed sentence is read back, and held against what the stage draws beside it.
import { expect, test } from 'vitest';
import {
  crossingOf,
  finalTable,
  floodAt,
  limbsOf,
  listRoutes,
  measureRoute,
  routeRound,
  routeTo,
  routeTree,
  stepOf,
  tableAfter,
  walkRoute,
  walkStep,
} from '../../src/algorithm';
import { routesByBothCriteria } from '../../src/networks/criteria';
import { graphOf } from '../../src/networks/network';
import { reliefOf } from '../../src/networks/setup';
import { twoTrees } from '../../src/networks/twoTrees';
import { tellFlood } from '../../src/text/lessons/flood';
import { tellPoints } from '../../src/text/lessons/proof';
import { tellRouteBlock } from '../../src/text/lessons/reading';
import { tellCriteria, tellDetour } from '../../src/text/lessons/routes';
import { tellBlock, tellStep } from '../../src/text/narration';
import { tellEquals, tellLimb, tellTwoTrees } from '../../src/text/lessons/trees';
import { plainText } from '../practice/sample';
import { EDITS } from './edits';

const SOME = EDITS.slice(0, 300);
const numberOf = (text) => Number(text.replace(',', '.'));
const verticesIn = (text) =>
  text.filter(({ look }) => look === 'vertex').map(({ strong }) => strong);
const rowOf = (table, name) => table.find(({ vertex }) => vertex === name);

/** The numbers of a sentence that the picture does not bear out, and its sums that are wrong. */
function untrue(text, { graph }, ...tables) {
  const strays = text.filter(({ look, of, strong }) => {
    if (look === 'edge') return measureRoute(graph, of)?.length !== numberOf(strong);
    if (look !== 'height' || of[0] === '') return false;
    return !tables.some((table) => {
      const { weight } = rowOf(table, of[0]);
      return weight === null ? /^(999|∞)$/.test(strong) : weight === numberOf(strong);
    });
  });
  const words = plainText(text);
  const sums = [...words.matchAll(/(\d[\d,]*(?: \+ \d[\d,]*)+) = (\d+(?:,\d+)?)/g)].filter(
    ([, terms, total]) =>
      Math.abs(
        terms.split(' + ').reduce((sum, term) => sum + numberOf(term), 0) - numberOf(total),
      ) > 1e-9,
  );
  return [...strays, ...sums, ...(words.match(/undefined|null|NaN|Infinity/) ?? [])];
}

function holds(setup, text, ...claims) {
  if (claims.some((claim) => (Array.isArray(claim) ? claim.length > 0 : !claim))) {
    expect.fail(JSON.stringify({ words: plainText(text), claims, setup }));
  }
}

test('every block and step is told with the numbers of its table', () => {
  const verdicts = new Set();
  for (const setup of SOME) {
    const relief = reliefOf(setup);
    for (let step = 0; step <= relief.stepCount; step++) {
      const visits = walkStep(relief, step);
      const [before, after] = [visits[0].table, visits.at(-1).table];
      const whole = tellStep(relief, visits).flat();
      const fallen = after.filter(
        (row, at) => before[at].weight !== null && row.weight < before[at].weight,
      );
      holds(
        setup,
        whole,
        untrue(whole, relief, before, after),
        plainText(whole).split('знижуємо').length - 1 === fallen.length,
      );
      for (const visit of visits) {
        const text = tellBlock(relief, visit);
        holds(setup, text, untrue(text, relief, before, visit.table));
        if (visit.block === 2) {
          const open = before.filter(({ checked, weight }) => !checked && weight !== null);
          const least = open.filter(({ weight }) => open.every((other) => other.weight >= weight));
          holds(
            setup,
            text,
            `${[...new Set(verticesIn(text))]}` === `${least.map(({ vertex }) => vertex)}`,
          );
        }
        if (visit.block === 4) {
          const { vertex, offered } = visit.comparison;
          const order = Math.sign(offered - (rowOf(visit.table, vertex).weight ?? Infinity));
          holds(setup, text, [/менша/, /дорівнює/, /більша/][order + 1].test(plainText(text)));
          verdicts.add(order);
        }
      }
    }
  }
  expect(verdicts.size).toBe(3);
});

test('routes, water and trees are told as they are drawn', () => {
  const detours = new Set();
  for (const setup of SOME) {
    const relief = reliefOf(setup);
    const table = finalTable(relief);
    const goal = setup.source === '2' ? '6' : '2';
    const route = routeTo(relief, goal);
    for (const visit of walkRoute(route).filter(({ block }) => block === 3)) {
      const text = tellRouteBlock(route, visit);
      const [row, before] = verticesIn(text);
      holds(setup, text, untrue(text, relief, table), rowOf(table, row).predecessor === before);
    }

    const [direct, round] = [
      ['4', '1'],
      ['4', '3', '1'],
    ].map((stops) => measureRoute(relief.graph, stops));
    const detour = tellDetour(direct, round);
    const order = Math.sign(round.length - direct.length);
    holds(
      setup,
      detour,
      untrue(detour, relief),
      [/об’їзд виходить коротше/, /однаков/, /ребро коротше/][order + 1].test(plainText(detour)),
    );
    detours.add(order);

    const { shortest, fewest } = routesByBothCriteria(graphOf(setup.network), setup.source)(goal);
    const criteria = tellCriteria(shortest, fewest).flat();
    holds(
      setup,
      criteria,
      verticesIn(criteria)
        .join()
        .endsWith(fewest.stops.map(({ vertex }) => vertex).join()),
    );

    const levels = [1, 2].map((step) => floodAt(relief, stepOf(relief, step).weight));
    const water = tellFlood(relief, levels[1]);
    holds(setup, water, untrue(water, relief, ...levels.map((flood) => flood.table)));

    const [limb] = limbsOf(routeTree(relief));
    const behind = table.filter(
      ({ vertex }) => routeTo(relief, vertex).stops[1]?.vertex === limb.vertex,
    );
    holds(setup, tellLimb(limb), verticesIn(tellLimb(limb)).length - 2 === behind.length);

    const equals = listRoutes(relief, goal);
    const counted = tellEquals(equals, true);
    const parts = [...plainText(counted).matchAll(/(\d+) через/g)].map(([, count]) =>
      Number(count),
    );
    holds(setup, counted, equals.length === 1 || parts.reduce((a, b) => a + b) === equals.length);

    const { routes, spanning } = twoTrees(setup);
    const slower = table.filter(
      ({ vertex, weight }) => routeTo(spanning.relief, vertex).length > weight,
    );
    const trees = tellTwoTrees(routes, spanning);
    holds(setup, trees, `${verticesIn(trees)}` === `${slower.map(({ vertex }) => vertex)}`);
  }
  expect(detours.size).toBe(3);
});

test('the proof’s points hold on the route that is drawn for them', () => {
  const goesRound = new Set();
  for (const setup of SOME) {
    const relief = reliefOf(setup);
    for (let step = 2; step <= relief.stepCount; step++) {
      const checks = stepOf(relief, step);
      const round = routeRound(relief, step);
      const route = round ?? routeTo(relief, checks.vertex);
      const crossing = crossingOf(relief, step, route);
      const text = Object.values(tellPoints(checks, route, crossing)).flat();
      const rising = [checks.weight, crossing.known, crossing.stop.distance, route.length];
      holds(
        setup,
        text,
        untrue(text, relief, tableAfter(relief, step - 1)),
        `${rising}` === `${rising.toSorted((a, b) => a - b)}`,
        plainText(text).includes('це сама') === !round,
      );
      goesRound.add(Boolean(round));
    }
  }
  expect(goesRound.size).toBe(2);
});
