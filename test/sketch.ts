// Small graphs and tables, written in a line.
import { createGraph } from '../src/algorithm';
import { runOn } from '../src/practice/checks/check';

/** `A-B 2, B>C 1`. */
function edgesOf(text) {
  return text.split(', ').map((edge) => {
    const [, from, sign, to, weight] = /^(\w+)([->])(\w+) (.+)$/.exec(edge);
    return { from, to, weight: Number(weight), oneWay: sign === '>' };
  });
}

export const graphOf = (text, vertices = []) => createGraph({ edges: edgesOf(text), vertices });

export function networkOf(text) {
  const { vertices, edges } = graphOf(text);
  return { places: vertices.map((name) => ({ name, x: 0, y: 0 })), edges };
}

export const runOf = (text, unit = false, source = 'A') =>
  runOn({ network: networkOf(text), source, unit });

/** `B* 2 A`: the vertex with its star, its weight and its B_k, as far as it has them. */
function rowOf(text) {
  const [name, weight, predecessor = null] = text.split(' ');
  return {
    vertex: name.replace('*', ''),
    checked: name.endsWith('*'),
    weight: weight ? Number(weight) : null,
    predecessor,
  };
}

export const tableOf = (text) => text.split(', ').map(rowOf);

/** The table with these rows written over its own. */
export const withRows = (table, text) =>
  table.map((row) => tableOf(text).find(({ vertex }) => vertex === row.vertex) ?? row);

export const kindsOf = (mistakes) => mistakes.map(({ kinds }) => kinds.join(' '));

export const cellsOf = (table) =>
  Object.fromEntries(
    table.flatMap(({ vertex, weight, predecessor }) => [
      [`p${vertex}`, `${weight ?? 999}`],
      [`b${vertex}`, predecessor ?? ''],
    ]),
  );
