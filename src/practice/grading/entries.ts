// Reads what a student typed. A `problem` is not a mistake: it is never counted against them.
import type { Graph } from '../../algorithm';
import { EXCESS_WEIGHT } from '../../text/notation';
import { parseWeight } from '../../text/numbers';
import type { WrittenStop } from './route';

export type Entry<T> = { readonly value: T } | { readonly problem: string };

export function readNumber(typed: string): Entry<number> {
  const read = parseWeight(typed);
  return 'weight' in read ? { value: read.weight } : read;
}

/** Null is "no weight yet". */
export function readHeight(typed: string): Entry<number | null> {
  if (/^\+?(∞|inf(inity)?|нескінченність)$/i.test(typed.trim())) return { value: null };
  const read = readNumber(typed);
  return 'value' in read && read.value === EXCESS_WEIGHT ? { value: null } : read;
}

/** For variants, whose vertices are numbers: `4`, `04` and `B4` are one vertex. */
function readVertex(graph: Graph, typed: string): Entry<string> {
  const read = readNumber(typed.trim().replace(/^[BВ]_?/i, ''));
  const vertex = 'value' in read ? String(read.value) : '';
  if (graph.vertices.includes(vertex)) return { value: vertex };
  return {
    problem: `Вершини «${typed.trim()}» немає: введіть номер від 1 до ${graph.vertices.length}.`,
  };
}

export function readPredecessor(graph: Graph, typed: string): Entry<string | null> {
  return /^\s*[-–—]?\s*$/.test(typed) ? { value: null } : readVertex(graph, typed);
}

/** Any separators will do, since a phone's keypad has only a comma: `4,3,1` or `4 (0) – 3 (2)`. */
export function readStops(graph: Graph, typed: string): Entry<WrittenStop[]> {
  const stops: WrittenStop[] = [];
  for (const [, name, bracket] of typed.matchAll(/([^\s,.;:>→–—−(-]+)\s*(?:\(([^)]*)\))?/g)) {
    const vertex = readVertex(graph, name);
    if ('problem' in vertex) {
      return { problem: `${vertex.problem} Між вершинами ставте пробіл або тире.` };
    }
    const distance = bracket === undefined ? { value: null } : readNumber(bracket);
    if ('problem' in distance) return { problem: `У дужках після вершини ${name} має бути число.` };
    stops.push({ vertex: vertex.value, distance: distance.value });
  }
  return stops.length > 0 ? { value: stops } : { problem: 'Запишіть вершини шляху по черзі.' };
}
