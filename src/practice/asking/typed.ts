// Reads what a student typed. A `problem` is not a mistake: it is never counted against them.
import type { Graph } from '../../algorithm';
import { likenessKey } from '../../networks/names';
import { EXCESS_WEIGHT, type NoWeight } from '../../text/notation';
import { parseWeight } from '../../text/numbers';
import type { Fields, Problems } from './fields';

export type Read<T> = { readonly value: T } | { readonly problem: string };

export interface WrittenStop {
  readonly vertex: string;
  /** The number in brackets, if the student wrote one. */
  readonly distance: number | null;
}

/** Reads an answer field by field, and collects what cannot be read. */
export class Reading {
  problems: Problems | null = null;

  constructor(readonly fields: Fields) {}

  refuse(name: string, problem: string): void {
    this.problems = { ...this.problems, [name]: problem };
  }

  /** The field's value; `fallback` stands in when it has a problem. */
  field<T>(name: string, read: (typed: string) => Read<T>, fallback: T): T {
    const entry = read(this.fields[name] ?? '');
    if ('value' in entry) return entry.value;
    this.refuse(name, entry.problem);
    return fallback;
  }

  oneOf(name: string, options: readonly string[], problem: string): string {
    if (options.includes(this.fields[name])) return this.fields[name];
    this.refuse(name, problem);
    return options[0];
  }
}

export function readNumber(typed: string): Read<number> {
  const read = parseWeight(typed);
  return 'weight' in read ? { value: read.weight } : read;
}

export function readWhole(typed: string): Read<number> {
  const read = readNumber(typed);
  const isWhole = 'value' in read ? Number.isInteger(read.value) : /\d/.test(typed);
  return isWhole ? read : { problem: 'Тут потрібне ціле число.' };
}

/** Null is "no weight yet". */
export function readHeight(typed: string, noWeight: NoWeight): Read<number | null> {
  if (/^\+?(∞|inf(inity)?|нескінченність)$/i.test(typed.trim())) return { value: null };
  const read = readNumber(typed);
  return noWeight === '999' && 'value' in read && read.value === EXCESS_WEIGHT
    ? { value: null }
    : read;
}

/** `4`, `04` and `B4` are one vertex, and so are a Latin and a Cyrillic A. */
export function readVertex({ vertices }: Graph, typed: string): Read<string> {
  const text = typed.trim();
  if (text === '') return { problem: 'Поле порожнє: укажіть вершину.' };
  const read = readNumber(text.replace(/^[BВ]_?/i, ''));
  const number = 'value' in read ? String(read.value) : '';
  const vertex =
    vertices.find((name) => name === text) ??
    vertices.find((name) => name === number || likenessKey(name) === likenessKey(text));
  if (vertex !== undefined) return { value: vertex };
  const isNumbering = vertices.every((name, at) => name === String(at + 1));
  const advice = isNumbering
    ? `введіть номер від 1 до ${vertices.length}`
    : `є лише ${vertices.join(', ')}`;
  return { problem: `Вершини «${text}» немає: ${advice}.` };
}

export function readPredecessor(graph: Graph, typed: string): Read<string | null> {
  return /^\s*[-–—]?\s*$/.test(typed) ? { value: null } : readVertex(graph, typed);
}

/** Any separators will do, since a phone's keypad has only a comma: `4,3,1` or `4 (0) – 3 (2)`. */
export function readStops(graph: Graph, typed: string): Read<WrittenStop[]> {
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
