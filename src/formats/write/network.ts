// The network as files that `readGraph` reads back unchanged.
import { formatNumber } from '../../text/numbers';
import type { Content } from '../read/Draft';
import { GRAPHML_ID, TWO_WAY_KEY } from '../read/grammars/graphml';
import { CSV_HEADER, LONE_VERTEX, ONE_WAY, TWO_WAY, csvOf, withGuard } from '../spreadsheet';
import { escapeXml } from './xml';

/** As Excel expects it in a Ukrainian locale: a byte-order mark, semicolons and decimal commas. */
export function toCsv({ vertices, edges }: Content): string {
  const joined = new Set(edges.flatMap(({ from, to }) => [from, to]));
  return csvOf([
    CSV_HEADER,
    ...edges.map(({ from, to, weight, oneWay }) => [
      withGuard(from),
      withGuard(to),
      formatNumber(weight),
      oneWay ? ONE_WAY : TWO_WAY,
    ]),
    ...vertices
      .filter((name) => !joined.has(name))
      .map((name) => [withGuard(name), '', '', LONE_VERTEX]),
  ]);
}

/** networkx refuses a graph that mixes both kinds of road, so there a two-way road is two arcs. */
export function toGraphml({ vertices, edges, points }: Content): string {
  const directed = edges.some(({ oneWay }) => oneWay);
  const ids = new Map(vertices.map((name, at) => [name, `n${at}`]));
  const data = (key: string, value: string | number): string =>
    `<data key="${key}">${escapeXml(String(value))}</data>`;
  const key = (id: string, owner: string, type: string): string =>
    `  <key id="${id}" for="${owner}" attr.name="${id}" attr.type="${type}"/>`;
  const point = (at: number): string =>
    points ? data('x', points[at].x) + data('y', points[at].y) : '';
  const arc = (from: string, to: string, fields: string): string =>
    `    <edge source="${ids.get(from)}" target="${ids.get(to)}">${fields}</edge>`;
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
    key('label', 'node', 'string'),
    key('x', 'node', 'double'),
    key('y', 'node', 'double'),
    key('weight', 'edge', 'double'),
    ...(directed ? [key(TWO_WAY_KEY, 'edge', 'boolean')] : []),
    `  <graph id="${GRAPHML_ID}" edgedefault="${directed ? 'directed' : 'undirected'}">`,
    ...vertices.map(
      (name, at) => `    <node id="n${at}">${data('label', name)}${point(at)}</node>`,
    ),
    ...edges.flatMap(({ from, to, weight, oneWay }) => {
      if (oneWay || !directed) return arc(from, to, data('weight', weight));
      const fields = data('weight', weight) + data(TWO_WAY_KEY, 'true');
      return [arc(from, to, fields), arc(to, from, fields)];
    }),
    '  </graph>',
    '</graphml>\n',
  ].join('\n');
}
