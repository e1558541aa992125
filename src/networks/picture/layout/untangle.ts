// Moves the vertices of a small picture until no roads cross and none runs past a vertex.
import { randomLcg } from 'd3';
import { cross, distance } from '../geometry';
import type { Point } from '../../network';

/** A road, by the positions of its ends. */
export type Link = readonly [number, number];

export function neighboursAlong(links: readonly Link[], v: number): number[] {
  return links.flatMap(([a, b]) => (a === v ? b : b === v ? a : []));
}

const MOVES_A_VERTEX = 700;
/** The costs of a crossing, of a vertex on a road, and of two vertices on one spot. */
const [CROSSING, ON_A_ROAD, ON_A_VERTEX] = [12, 14, 20];
/** As shares of a road's length. */
const [ROAD_ROOM, VERTEX_ROOM] = [0.5, 0.9];

function squaredGap(point: Point, a: Point, b: Point): number {
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  const along = ((point.x - a.x) * dx + (point.y - a.y) * dy) / (dx * dx + dy * dy || 1);
  const share = Math.max(0, Math.min(1, along));
  return (a.x + dx * share - point.x) ** 2 + (a.y + dy * share - point.y) ** 2;
}

/** 1 at no distance, falling to 0 at `room`. */
function crowding(squared: number, room: number): number {
  return squared < room * room ? (1 - Math.sqrt(squared) / room) ** 2 : 0;
}

/** Simulated annealing: a move for the worse is taken ever more seldom. */
export function untangled(
  start: readonly Point[],
  links: readonly Link[],
  length: number,
  seed: number,
): Point[] {
  const random = randomLcg(seed + 1);
  const points = start.map(({ x, y }) => ({ x, y }));
  const neighbours = points.map((_, v) => neighboursAlong(links, v));
  const others = points.map((_, v) => links.filter((link) => !link.includes(v)));

  function costAt(v: number, at: Point): number {
    let cost = 0;
    for (const [a, b] of others[v]) {
      cost += ON_A_ROAD * crowding(squaredGap(at, points[a], points[b]), ROAD_ROOM * length);
    }
    points.forEach((other, u) => {
      if (u !== v) {
        cost += ON_A_VERTEX * crowding(squaredGap(at, other, other), VERTEX_ROOM * length);
      }
    });
    for (const w of neighbours[v]) {
      cost += 0.12 * (distance(at, points[w]) / length - 1) ** 2;
      for (const [a, b] of others[v]) {
        if (a !== w && b !== w && cross([at, points[w]], [points[a], points[b]])) cost += CROSSING;
      }
      for (let u = 0; u < points.length; u++) {
        if (u === v || u === w) continue;
        cost += ON_A_ROAD * crowding(squaredGap(points[u], at, points[w]), ROAD_ROOM * length);
      }
    }
    return cost;
  }

  const moves = MOVES_A_VERTEX * points.length;
  for (let move = 0; move < moves; move++) {
    const heat = (1 - move / moves) ** 2;
    const v = move % points.length;
    // Now and then a vertex leaps to the side of a neighbour, and so over the roads between.
    const leaps = random() < 0.25 && neighbours[v].length > 0;
    const from = points[leaps ? neighbours[v][Math.floor(random() * neighbours[v].length)] : v];
    const reach = length * (leaps ? 3 : 0.1 + heat);
    const to = { x: from.x + (random() - 0.5) * reach, y: from.y + (random() - 0.5) * reach };
    if (costAt(v, to) - costAt(v, points[v]) < -0.6 * heat * Math.log(random())) points[v] = to;
  }
  return points;
}
