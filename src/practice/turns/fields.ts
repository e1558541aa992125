// The names of an answer's fields. They are stored in attempts.
import type { Graph, Table } from '../../algorithm';
import { formatWeight } from '../../text/notation';
import { readHeight, readPredecessor } from '../grading/entries';
import type { Finding } from '../grading/findings';
import type { Answer, Reading } from './turn';

export const weightField = (vertex: string): string => `p${vertex}`;
export const predecessorField = (vertex: string): string => `b${vertex}`;

export function cellsOf(table: Table): Answer {
  return Object.fromEntries(
    table.flatMap(({ vertex, weight, predecessor }) => [
      [weightField(vertex), formatWeight(weight, '999')],
      [predecessorField(vertex), predecessor ?? ''],
    ]),
  );
}

/** The table with the answer's P_i and B_k in it. */
export function readCells(graph: Graph, table: Table, reading: Reading): Table {
  return table.map(({ vertex, checked }) => ({
    vertex,
    checked,
    weight: reading.field(weightField(vertex), readHeight, null),
    predecessor: reading.field(
      predecessorField(vertex),
      (typed) => readPredecessor(graph, typed),
      null,
    ),
  }));
}

/** The fields to mend, the first to be taken in hand. */
export function fieldsOf(finding: Finding): string[] {
  switch (finding.about) {
    case 'choice':
      return ['vertex'];
    case 'row':
    case 'contradiction': {
      const { given, right } = finding;
      return [
        ...(given.weight === right.weight ? [] : [weightField(given.vertex)]),
        ...(given.predecessor === right.predecessor ? [] : [predecessorField(given.vertex)]),
      ];
    }
    case 'route':
      return ['route'];
    case 'length':
      return [finding.inBrackets ? 'route' : 'length'];
    case 'rival':
      return ['weight'];
    case 'sound':
      return ['place'];
  }
}
