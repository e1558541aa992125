import type { Draft } from '../Draft';
import { lineAt, ReadError } from '../ReadError';
import { UPDATE_PAGE } from '../../../text/failure';

export const JSON_FORMAT = 'radial-routes';
export const JSON_VERSION = 1;

type Properties = Readonly<Record<string, unknown>>;

export function propertiesOf(value: unknown): Properties {
  return typeof value === 'object' && value !== null ? (value as Properties) : {};
}

/** Of the first word outside quotes that JSON does not have. */
function lineOfBareWord(text: string): number | null {
  for (const { 0: token, index } of text.matchAll(/"(?:[^"\\\n]|\\.){0,999}"|[^\s"{}[\],:]+/g)) {
    if (!/^("|-?\d|true$|false$|null$)/.test(token)) return lineAt(text, index);
  }
  return null;
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    // Engines word it differently, and some give no place at all.
    const [, line, offset] = /line (\d+)|position (\d+)/.exec(String(error)) ?? [];
    const place = offset ? lineAt(text, Number(offset)) : Number(line) || lineOfBareWord(text);
    throw new ReadError('syntax', place, 'запис JSON порушено: перевірте дужки, лапки й коми.');
  }
}

/** Ours says so, or has edges with our fields. */
export function isOwnJson(document: unknown): boolean {
  const { format, edges, nodes } = propertiesOf(document);
  if (format === JSON_FORMAT || !Array.isArray(edges)) return format === JSON_FORMAT;
  const { from, weight } = propertiesOf(edges[0]);
  return edges.length === 0 ? nodes === undefined : from !== undefined && weight !== undefined;
}

/** Our own format, described at /reference/formats. */
export function readJson(document: unknown, draft: Draft): void {
  const { format = JSON_FORMAT, version = JSON_VERSION, ...network } = propertiesOf(document);
  const { vertices = [], edges, directed, source } = network;
  if (format === JSON_FORMAT && typeof version === 'number' && version > JSON_VERSION) {
    const reason = `мережу збережено в новішій версії формату (${version}). ${UPDATE_PAGE}`;
    throw new ReadError('newer-version', null, reason);
  }
  const isOurs = format === JSON_FORMAT && version === JSON_VERSION;
  if (!isOurs || !Array.isArray(vertices) || !Array.isArray(edges)) {
    const reason = 'це JSON, але не наш формат: потрібні «version»: 1 і список «edges».';
    throw new ReadError('unknown-format', null, reason);
  }

  vertices.forEach((vertex: unknown, at) => {
    const { name = vertex, x, y } = propertiesOf(vertex);
    const point = typeof x === 'number' && typeof y === 'number' ? { x, y } : undefined;
    draft.addVertex(nameIn(name, `вершина № ${at + 1} не має назви.`), null, point);
  });
  edges.forEach((edge: unknown, at) => {
    const { from, to, weight, oneWay = directed ?? false } = propertiesOf(edge);
    const subject = `ребро № ${at + 1}`;
    if (weight === undefined) {
      throw new ReadError('missing-weight', null, `${subject} не має ваги.`);
    }
    if (typeof weight !== 'number') {
      throw new ReadError('bad-weight', null, `${subject}: вага має бути числом без лапок.`);
    }
    if (typeof oneWay !== 'boolean') {
      throw new ReadError('syntax', null, `${subject}: «oneWay» має бути true або false.`);
    }
    const lacking = `${subject} має вказувати вершини «from» і «to».`;
    draft.addRoad({ from: nameIn(from, lacking), to: nameIn(to, lacking), weight, oneWay }, null);
  });
  if (typeof source === 'string') draft.source = { name: source };
}

function nameIn(value: unknown, otherwise: string): string {
  if (typeof value === 'string' || typeof value === 'number') return String(value);
  throw new ReadError('bad-name', null, otherwise);
}
