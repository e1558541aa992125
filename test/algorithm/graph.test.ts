import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compareVertices } from '../../src/algorithm/compareVertices';
import { createGraph, neighboursOf } from '../../src/algorithm/graph';

const name = fc.oneof(
  fc.constantFrom(
    '0',
    '00',
    '01',
    '1',
    '2',
    '10',
    '1a',
    '1.5',
    '-1',
    ' 2',
    'А',
    'а',
    'Ґ',
    '9007199254740993',
    '9007199254740992',
  ),
  fc.nat(30).map(String),
);
const edge = fc.record({ from: name, to: name, weight: fc.nat(9), oneWay: fc.boolean() });

test('rows follow the collator, and each vertex gets its shortest edge to each neighbour', () => {
  fc.assert(
    fc.property(fc.array(edge, { maxLength: 60, size: 'max' }), fc.array(name), (edges, listed) => {
      const graph = createGraph({ edges, vertices: listed });
      const names = [...new Set([...listed, ...edges.flatMap(({ from, to }) => [from, to])])].sort(
        compareVertices,
      );
      const weightOf = (a, b) =>
        Math.min(
          ...edges
            .filter(
              ({ from, to, oneWay }) =>
                (from === a && to === b) || (!oneWay && from === b && to === a),
            )
            .map(({ weight }) => weight),
        );
      expect(graph.vertices).toEqual(names);
      expect(names.map((a) => neighboursOf(graph, a))).toEqual(
        names.map((a) =>
          names
            .map((b) => ({ vertex: b, edgeWeight: weightOf(a, b) }))
            .filter(({ vertex, edgeWeight }) => vertex !== a && edgeWeight < Infinity),
        ),
      );
    }),
    { seed: 12 },
  );
});
