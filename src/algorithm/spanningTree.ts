import type { Graph } from './graph';

/**
 * The positions of the edges that join all that can be joined at the least total weight, whatever
 * their direction (Kruskal's method). Of equal edges, the `preferred` go first.
 */
export function spanningTree({ vertices, edges }: Graph, preferred: readonly number[]): number[] {
  const parts = new Map(vertices.map((vertex) => [vertex, vertex]));
  const rank = (at: number): number => (preferred.includes(at) ? 0 : 1);
  return [...edges.keys()]
    .sort((a, b) => edges[a].weight - edges[b].weight || rank(a) - rank(b))
    .filter((at) => {
      const [kept, merged] = [parts.get(edges[at].from), parts.get(edges[at].to)];
      if (kept === undefined || kept === merged) return false;
      for (const [vertex, part] of parts) if (part === merged) parts.set(vertex, kept);
      return true;
    });
}
