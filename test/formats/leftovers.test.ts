// Every piece of the input is used, known to be harmless, or reported.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readGraph, ReadError } from '../../src';
import { seededRandom } from '../../src/practice/variants/random';
import cases from '../fixtures/inputs/expected.json';
import { notesOn, outcome, roads } from './reading';

function account(lines) {
  try {
    const { graph, notes } = readGraph(lines.join('\n'));
    return { roads: roads(graph), said: notes };
  } catch (error) {
    if (error instanceof ReadError) return { roads: null, said: [error.message] };
    throw error;
  }
}

const SAMPLES = cases
  .filter(({ file, lengths }) => lengths && !file.endsWith('.xlsx'))
  .map(({ file }) => [file, readFileSync(`test/fixtures/inputs/${file}`, 'utf8').split(/\r?\n/)])
  .filter(([, lines]) => !/[\0\ufffd]/.test(lines.join('')) && account(lines).roads);

/** Each weight, as its line and a way to write that line with another. A weight is what reads as one. */
function weightsIn(lines) {
  return lines.flatMap((line, at) =>
    [...line.matchAll(/\d+(?:\.\d+)?/g)]
      .map(({ 0: number, index }) => ({
        at,
        written: (text) => line.slice(0, index) + text + line.slice(index + number.length),
      }))
      .filter(({ written }) => /=73( |$)/.test(account(lines.with(at, written('73'))).roads ?? '')),
  );
}

/** By its number, by its edge, or by quoting what stands there. */
const pointsAt = (at, junk, said) =>
  new RegExp(`[Рр]яд(ок|ка) ${at + 1}\\b|[Рр]ебро \\S+[–→]`).test(said) ||
  said.includes(`«${junk}»`);

test.each(SAMPLES)(
  '%s: a spoilt weight is pointed at, and one more road is never lost',
  (file, lines) => {
    const random = seededRandom(file);
    const old = account(lines);
    const isNew = (said) => !old.said.includes(said);
    for (const { at, written } of weightsIn(lines)) {
      const junk = ['w', 'abc', '4x', '2+3', 'f(2)', '?'][random.below(6)];
      const spoilt = account(lines.with(at, written(junk)));
      expect
        .soft(
          spoilt.said.some((said) => isNew(said) && pointsAt(at, junk, said)),
          `${written(junk)} → ${spoilt.roads} ${spoilt.said}`,
        )
        .toBe(true);

      const longer = account(lines.toSpliced(at + 1, 0, written('73')));
      expect.soft(longer.roads !== old.roads || longer.said.some(isNew), written('73')).toBe(true);
    }
  },
);

const CALLS = "G.add_edge('K', 'L', weight=6)\nG.add_edge('L', 'M', weight=5)\n";
const LIST = "edges = [('K', 'L', 6), ('L', 'M', 5)]\n\n";
const MATRIX = 'int g[3][3] = {{0, 6, 0}, {6, 0, 5}, {0, 5, 0}};\n\n';
const DICTIONARY = "graph = {'K': {'L': 6}, 'L': {'M': 5}}\n\n";

test.each([
  [CALLS, "G.add_edge('K', 'M')", 'missing-weight'],
  [CALLS, "G.add_edge('K', 'M', 10 / 2)", 'syntax'],
  [CALLS, "G.add_edge('K', 'M', weight=2 * 3)", 'syntax'],
  [CALLS, "G.add_edge('K', 'M', 4, True)", 'syntax'],
  [CALLS, "G.add_edge('K', 'M', weight=4, oneway=True)", 'syntax'],
  [CALLS, "G.remove_edge('K', 'L')", 'syntax'],
  [CALLS, "G['K']['L']['weight'] = 1", 'syntax'],
  [CALLS, "G.edges['K', 'L']['weight'] += 1", 'syntax'],
  [LIST, "edges.insert(0, ('K', 'M', 2))", 'syntax'],
  [LIST, "edges[0] = ('K', 'M', 2)", 'syntax'],
  [MATRIX, 'g[0][2] = g[2][0] = 7;', 'syntax'],
  [DICTIONARY, "graph['K']['M'] = 2", 'syntax'],
  [DICTIONARY, "graph['K'].update({'M': 2})", 'syntax'],
])('what changes a program’s network is refused at its line: %#', (program, statement, cause) => {
  expect(outcome(program + statement)).toEqual([3, cause]);
});

test.each([
  [CALLS, "G.add_node('K', pos=(0, 1))\nnx.draw_networkx_edges(G, pos, width=2)"],
  [CALLS, "print(G.has_edge('K', 'L'), search(G, 1, 2))"],
  [CALLS, 'def add_edge(self, u, v, w):\n  heapq.heappush(queue, (0, u))'],
  [LIST, 'edges.sort(key=lambda e: e[2])\nfor u, v, w in edges:\n  G.add_edge(u, v, weight=w)'],
  [LIST, "# edges.append(('K', 'M', 2))"],
  [MATRIX, 'if (g[0][1] == 6) dist[0] = 0;'],
])('the rest of a program changes nothing: %#', (program, statement) => {
  expect(outcome(program + statement)).toBe(outcome(program));
});

test('a call’s other arguments are named, and its weight is found wherever it stands', () => {
  const program =
    "G.add_edge(1, 2, weight=6, toll=9)\nG.add_edge(2, 3, {'weight': 5})\nG.add_edge(u=3, v=4, time=2)";
  expect(outcome(program)).toBe('1~2=6 2~3=5 3~4=2');
  expect(notesOn(program)).toBe('Рядок 1 містить аргумент «toll=9»; його пропущено.');
  expect(outcome('addEdge(&g, 0, 1, 4);\naddEdge(&g, 1, 2, 3);')).toBe('0~1=4 1~2=3');
});

test.each([
  ['g = Graph(directed=True)', '1>2=4'],
  ['def make(directed=True): pass\ng = Graph(directed=False)', '1~2=4'],
  ['g = new SimpleDirectedWeightedGraph()', '1>2=4'],
  ['g = new UndirectedGraph()', '1~2=4'],
])('a program says which way its roads run: %s', (start, expected) => {
  expect(outcome(`${start}\ng.add_edge(1, 2, 4)`)).toBe(expected);
});

test('a neighbour listed with a sign for no road is named, since its road may stand elsewhere', () => {
  const list = '1\t2,6\t3,n/a\n2\t1,6\t3,5\n3\t1,20\t2,5';
  expect(notesOn(list)).toBe('Рядок 1 містить запис без ваги «3 n/a»; вважаємо, що ребра немає.');
});

test.each([
  ['1 2;6 4;20\n2 1;6 3;5', '1 2'],
  ['1\t2;6\t4;20\n2\t1;6\t3;5', '1\t2'],
  ['1\t2,6\t4\n2\t1,6\t3', '2,6'],
])('two numbers taken for one name are pointed at: %#', (table, name) => {
  expect(notesOn(table)).toContain(`Рядок 1: «${name}» вважаємо назвою однієї вершини.`);
});

test('a delimiter that ends each line is no column of weights', () => {
  expect(outcome('Source,Target,Label,\nK,L,bus,\nL,M,train,')).toBe('K~L=1 L~M=1');
});
