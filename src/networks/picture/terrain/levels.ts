import { pairs, scaleLinear, sort, ticks } from 'd3';
import { floodAt, type Relief } from '../../../algorithm';

/** The levels that a slider and its playing go through. */
export interface Levels {
  /** The vertices' weights, rising, each once. */
  readonly weights: readonly number[];
  /** Those, and round levels between them: the slider can stop on any vertex, whatever the scale. */
  readonly stops: readonly number[];
  /** A level with some vertices under it and some on the shore, for a picture at rest. */
  readonly midway: number;
}

export function levelsOf(relief: Relief): Levels {
  const heights = floodAt(relief, Infinity).under.map(({ weight }) => weight);
  const weights = sort(new Set(heights));
  const top = weights[weights.length - 1];
  const stops = sort(new Set([...weights, ...ticks(0, top, 80)]));
  const [low, high = low] = weights.slice(Math.floor((weights.length - 1) / 2));
  const midway = stops.findLast((stop) => stop <= low + (high - low) * 0.22) ?? 0;
  return { weights, stops, midway };
}

/** In milliseconds. */
export interface Pace {
  /** From the source to the top, stops apart. 0 jumps from vertex to vertex. */
  readonly climb: number;
  /** At each vertex. */
  readonly rest: number;
}

/** The level at each moment of playing from `start` to the top, and how long that takes. */
export function riseFrom(
  start: number,
  { weights }: Levels,
  { climb, rest }: Pace,
): { readonly duration: number; readonly levelAt: (time: number) => number } {
  const top = weights[weights.length - 1];
  const times = [0, weights.includes(start) ? rest : 0];
  const levels = [start, start];
  for (const [from, to] of pairs([start, ...weights.filter((weight) => weight > start)])) {
    const arrival = times[times.length - 1] + (climb * (to - from)) / top;
    times.push(arrival, arrival + (to < top ? rest : 0));
    levels.push(to, to);
  }
  const duration = times[times.length - 1];
  // Blending a number with itself can miss it by a hair, and a vertex would stay dry at its rest.
  const scale = scaleLinear(times, levels).interpolate((a, b) => (t) => a + (b - a) * t);
  return { duration, levelAt: (time) => (time >= duration ? top : scale(time)) };
}
