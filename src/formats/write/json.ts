import type { Content } from '../read/Draft';
import { JSON_FORMAT, JSON_VERSION } from '../read/grammars/ownJson';

/** Our own format, an entry a line. `extra` adds top-level fields, which readers of a file ignore. */
export function toJson({ vertices, edges, points, source }: Content, extra: object = {}): string {
  const list = (items: readonly object[]): string =>
    `[\n${items.map((item) => JSON.stringify(item)).join(',\n')}\n]`;
  const head = JSON.stringify({
    format: JSON_FORMAT,
    version: JSON_VERSION,
    source: source ?? undefined,
    ...extra,
  });
  const nodes = vertices.map((name, at) => ({ name, ...points?.[at] }));
  const roads = edges.map(({ oneWay, ...edge }) => (oneWay ? { ...edge, oneWay } : edge));
  return `${head.slice(0, -1)},\n"vertices":${list(nodes)},\n"edges":${list(roads)}}\n`;
}
