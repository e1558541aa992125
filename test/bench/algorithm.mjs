// createGraph and buildRelief beside three libraries, and how they and readGraph scale. See README.md beside this file.
import * as graphlib from '@dagrejs/graphlib';
import dijkstrajs from 'dijkstrajs';
import Graphology from 'graphology';
import shortestPath from 'graphology-shortest-path';
import { randomLcg, shuffler } from 'd3';
import assert from 'node:assert/strict';
import { cpus } from 'node:os';
import { performance } from 'node:perf_hooks';
import { buildRelief, createGraph, readGraph, tableAfter } from '../../dist/index.mjs';
import { median, round, verdict } from './measure.mjs';

/** A grid with a fifth of its cross streets missing and some diagonals: connected, mean degree near 4. */
function roadLike(n) {
  const random = randomLcg(0.5);
  const side = Math.round(Math.sqrt(n));
  const edges = [];
  const join = (from, to) =>
    to < n && edges.push({ from: `${from}`, to: `${to}`, weight: 1 + Math.floor(random() * 99) });
  for (let at = 0; at < n; at++) {
    const lastInRow = at % side === side - 1;
    if (!lastInRow) join(at, at + 1);
    if (at % side === 0 || random() < 0.8) join(at, at + side);
    if (!lastInRow && random() < 0.15) join(at, at + side + 1);
  }
  return edges;
}

function adjacency(edges) {
  const map = {};
  for (const { from, to, weight } of edges) {
    (map[from] ??= {})[to] = weight;
    (map[to] ??= {})[from] = weight;
  }
  return map;
}

/** The same roads between named towns, in no order: the worst case for sorting a table's rows. */
function named(edges) {
  const random = randomLcg(0.25);
  const names = new Map([['0', '0']]);
  const letter = () => 'абвгдеєжзиіклмнопрстуфхцчшюя'[Math.floor(random() * 28)];
  const nameOf = (number) => {
    if (!names.has(number))
      names.set(number, `${Array.from({ length: 7 }, letter).join('')} ${number}`);
    return names.get(number);
  };
  return shuffler(random)(
    edges.map(({ from, to, weight }) => ({ from: nameOf(from), to: nameOf(to), weight })),
  );
}

/** `build` makes the library's graph and `run` searches it. `lengths` reads the result, untimed. */
const CONTENDERS = {
  'radial-routes': {
    build: (edges) => createGraph({ edges }),
    run: (graph) => buildRelief(graph, '0'),
    lengths(relief) {
      const weights = new Map(
        tableAfter(relief, relief.stepCount).map((row) => [row.vertex, row.weight]),
      );
      return (vertex) => weights.get(vertex);
    },
  },
  'graphology-shortest-path': {
    build(edges) {
      const graph = new Graphology.UndirectedGraph();
      for (const { from, to, weight } of edges) graph.mergeEdge(from, to, { weight });
      return graph;
    },
    run: (graph) => shortestPath.dijkstra.singleSource(graph, '0', 'weight'),
    lengths: (paths, map) => (vertex) =>
      paths[vertex].slice(1).reduce((sum, stop, at) => sum + map[paths[vertex][at]][stop], 0),
  },
  dijkstrajs: {
    build: adjacency,
    run: (map) => dijkstrajs.single_source_shortest_paths(map, '0'),
    lengths: (predecessors, map) => (vertex) => {
      let length = 0;
      for (let at = vertex; at !== '0'; at = predecessors[at]) length += map[at][predecessors[at]];
      return length;
    },
  },
  '@dagrejs/graphlib': {
    build(edges) {
      const graph = new graphlib.Graph();
      for (const { from, to, weight } of edges)
        graph.setEdge(from, to, weight).setEdge(to, from, weight);
      return graph;
    },
    run: (graph) => graphlib.alg.dijkstra(graph, '0', (edge) => graph.edge(edge)),
    lengths: (found) => (vertex) => found[vertex].distance,
  },
};

/** The median of at least five runs, or of as many as fit in two seconds, after a warm-up. */
function time(run) {
  const until = (ms, least) => {
    const times = [];
    for (const end = performance.now() + ms; times.length < least || performance.now() < end;) {
      const start = performance.now();
      run();
      times.push(performance.now() - start);
    }
    return times;
  };
  globalThis.gc();
  until(300, 1);
  return median(until(2000, 5));
}

/** Megabytes that the result keeps alive. */
function retained(make) {
  const used = () => {
    globalThis.gc();
    globalThis.gc();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return heapUsed + arrayBuffers;
  };
  const before = used();
  const kept = Array.from({ length: 5 }, make);
  return (used() - before) / kept.length / 2 ** 20;
}

/** Two rows: from the edge list to the answer, and the search alone. */
function sideBySide(label, edges) {
  const map = adjacency(edges);
  let expected;
  const times = Object.entries(CONTENDERS).map(([name, { build, run, lengths }]) => {
    const graph = build(edges);
    const found = Object.keys(map).map(lengths(run(graph), map));
    assert.deepEqual(found, (expected ??= found), `${name} disagrees`);
    return { name, whole: time(() => run(build(edges))), search: time(() => run(graph)) };
  });
  const row = (part, target) => {
    const [ours, ...others] = times.map((each) => each[part]);
    const lead = Math.min(...others) / ours;
    return {
      ...Object.fromEntries(times.map((each) => [each.name, round(each[part], 1)])),
      lead: round(lead),
      target: `${target}: ${verdict(lead >= target)}`,
    };
  };
  return { [`${label}, whole`]: row('whole', 5), [`${label}, search`]: row('search', 10) };
}

function scaling(make, small) {
  const runs = [small, small * 10].map(make);
  // The sizes take turns, so that a slow spell of the machine falls on both.
  const turns = [0, 1, 2].map(() => runs.map(time));
  const [a, b] = runs.map((run, at) => ({
    ms: median(turns.map((turn) => turn[at])),
    mb: retained(run),
  }));
  const [slower, larger] = [b.ms / a.ms, b.mb / a.mb];
  return {
    ms: `${round(a.ms, 2)} → ${round(b.ms, 2)}`,
    'time ×': round(slower),
    MB: `${round(a.mb, 2)} → ${round(b.mb, 2)}`,
    'memory ×': round(larger),
    'at most 15': verdict(Math.max(slower, larger) <= 15),
  };
}

const chain = (n) =>
  Array.from({ length: n - 1 }, (_, at) => ({ from: `${at}`, to: `${at + 1}`, weight: 1 }));
const relief = (shape) => (n) => {
  const graph = createGraph({ edges: shape(n) });
  return () => buildRelief(graph, '0');
};
const reading = (shape) => (n) => {
  const text = shape(n)
    .map(({ from, to, weight }) => `${from};${to};${weight}`)
    .join('\n');
  return () => readGraph(text);
};

console.log(
  `Node ${process.version}, ${cpus().length} × ${cpus()[0].model}\nAll routes from one vertex, ms:`,
);
console.table({
  ...sideBySide('10,000', roadLike(10_000)),
  ...sideBySide('100,000', roadLike(100_000)),
  ...sideBySide('10,000 named', named(roadLike(10_000))),
  ...sideBySide('100,000 named', named(roadLike(100_000))),
});
console.table({
  'buildRelief, roads, 10,000 → 100,000': scaling(relief(roadLike), 10_000),
  'buildRelief, chain, 10,000 → 100,000': scaling(relief(chain), 10_000),
  'readGraph, roads, 5,000 → 50,000': scaling(reading(roadLike), 5000),
  'readGraph, chain, 5,000 → 50,000': scaling(reading(chain), 5000),
});
