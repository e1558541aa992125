// JSON with lists of nodes and edges, as networkx, D3, Gephi, Cytoscape and vis.js write it.
import type { Draft } from '../Draft';
import { HEADINGS } from '../headings';
import { ReadError } from '../ReadError';
import { Attributed } from './attributed';
import { fieldOf, type Field } from './fields';
import { propertiesOf } from './ownJson';

function listOf(value: unknown): readonly unknown[] | null {
  return Array.isArray(value) ? value : null;
}

/** Its plain properties, with those that some programs keep one level down. */
function fieldsOf(item: unknown): Field[] {
  if (typeof item === 'string' || typeof item === 'number') return [['id', String(item)]];
  const { data, attributes, position } = propertiesOf(item);
  return [data, attributes, position, item]
    .flatMap((part) => Object.entries(propertiesOf(part)))
    .filter(([, value]) => typeof value !== 'object')
    .map(([name, value]) => [name.toLowerCase(), String(value)]);
}

function listsOf(
  document: unknown,
): Record<'nodes' | 'edges' | 'adjacency', readonly unknown[] | null> {
  const { nodes, vertices, edges, links, adjacency } = propertiesOf(
    propertiesOf(document).elements ?? document,
  );
  return {
    nodes: listOf(nodes ?? vertices),
    edges: listOf(edges ?? links),
    adjacency: listOf(adjacency),
  };
}

export function isNodeLink(document: unknown): boolean {
  const { nodes, edges, adjacency } = listsOf(document);
  const first = edges ? edges[0] : adjacency?.flat()[0];
  if (first === undefined) return nodes !== null && (edges ?? adjacency) !== null;
  return typeof first === 'object' && !Array.isArray(first);
}

export function readNodeLink(document: unknown, draft: Draft): void {
  const { nodes, edges, adjacency } = listsOf(document);
  const { directed, options } = propertiesOf(document);
  const allOneWay = directed === true || propertiesOf(options).type === 'directed';
  const network = new Attributed();
  const ids = (nodes ?? []).map((node, at) => {
    const fields = fieldsOf(node);
    const id = fieldOf(fields, 'id', 'key', 'name', 'label') || String(at);
    network.addNode({ id, line: null, fields });
    return id;
  });
  const known = new Set(ids);
  // D3 points at a node by its index in the list.
  const idOf = (end: string): string => (known.has(end) ? end : (ids[Number(end)] ?? end));

  function add(all: readonly Field[], number: number): void {
    const ends = [HEADINGS.from, HEADINGS.to].map((heading) =>
      all.find(([name]) => heading.test(name)),
    );
    const [from, to] = ends.map((end) => end?.[1]);
    if (!from || !to) {
      const reason = `ребро № ${number} має вказувати вершини «source» і «target».`;
      throw new ReadError('bad-name', null, reason);
    }
    const arrow = /^(true|to)$/.test(fieldOf(all, 'directed', 'oneway', 'arrows'));
    const edge = {
      from: idOf(from),
      to: idOf(to),
      line: null,
      // A list of neighbours gives a two-way road from both ends.
      oneWay: allOneWay || arrow || !edges || undefined,
      mutual: !edges && !allOneWay,
      fields: all.filter((field) => !ends.includes(field)),
    };
    if (nodes) network.addEdge(edge);
    else network.addEdgeAndEnds(edge);
  }

  if (edges) edges.forEach((edge, at) => add(fieldsOf(edge), at + 1));
  else {
    adjacency?.forEach((neighbours, at) =>
      listOf(neighbours)?.forEach((neighbour, index) => {
        const fields = fieldsOf(neighbour);
        add([['source', ids[at] ?? ''], ['target', fieldOf(fields, 'id')], ...fields], index + 1);
      }),
    );
  }
  network.readInto(draft);
}
