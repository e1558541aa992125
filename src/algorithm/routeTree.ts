import { leadsAlong } from './graph';
import type { Relief } from './relief';
import { finalTable } from './table';

/** A vertex of the tree that the B_k column describes. */
export interface Branch {
  readonly vertex: string;
  /** The vertices whose B_k this is, in row order. */
  readonly children: readonly Branch[];
  /** Whose mail the edge from B_k carries: this vertex, and all that lie beyond it. */
  readonly served: readonly string[];
}

export function routeTree(relief: Relief): Branch {
  const table = finalTable(relief);
  const branchAt = (vertex: string): Branch => {
    const children = table
      .filter(({ predecessor }) => predecessor === vertex)
      .map((row) => branchAt(row.vertex));
    return { vertex, children, served: [vertex, ...children.flatMap(({ served }) => served)] };
  };
  return branchAt(relief.source);
}

/** A branch, with the vertex that it grows from. */
export interface Limb extends Branch {
  readonly parent: string;
}

/** Every branch beyond this one, each before its own children. */
export function limbsOf({ vertex, children }: Branch): Limb[] {
  return children.flatMap((child) => [{ ...child, parent: vertex }, ...limbsOf(child)]);
}

/** The edges of the graph that the tree is made of, by their positions. */
export function treeEdges(relief: Relief): number[] {
  const { edges } = relief.graph;
  return finalTable(relief).flatMap(({ vertex, predecessor }) =>
    [...edges.keys()]
      .filter((at) => leadsAlong(edges[at], predecessor, vertex))
      .sort((a, b) => edges[a].weight - edges[b].weight)
      .slice(0, 1),
  );
}
