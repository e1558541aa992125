// The names of an answer's fields. They are stored in attempts.
import type { Graph, Table } from '../../algorithm';
import { formatWeight, type NoWeight } from '../../text/notation';
import { readHeight, readPredecessor } from '../grading/entries';
import type { Finding } from '../grading/findings';
import type { Answer, Reading } from './turn';

export const weightField = (vertex: string): string => `p${vertex}`;
export const predecessorField = (vertex: string): string => `b${vertex}`;

export const pickField = (vertex: string): string => `m${vertex}`;

export const NO_ROUTE: Answer = { none: '1' };

export const NOTHING_PICKED = { problems: { picked: 'Спершу позначте хоча б одну вершину.' } };

export function picksOf(vertices: readonly string[]): Answer {
  return Object.fromEntries(vertices.map((vertex) => [pickField(vertex), '1']));
}

export function pickedIn(answer: Answer, table: Table): string[] {
  return table.map(({ vertex }) => vertex).filter((vertex) => answer[pickField(vertex)]);
}

/** Block 7 alone. */
export function withStar(table: Table, vertex: string | undefined): Table {
  return table.map((row) => (row.vertex === vertex ? { ...row, checked: true } : row));
}

export function cellsOf(table: Table, noWeight: NoWeight): Answer {
  return Object.fromEntries(
    table.flatMap(({ vertex, weight, predecessor }) => [
      [weightField(vertex), formatWeight(weight, noWeight)],
      [predecessorField(vertex), predecessor ?? ''],
    ]),
  );
}

/** The table with the answer's P_i and B_k in it. */
export function readCells(graph: Graph, table: Table, reading: Reading, noWeight: NoWeight): Table {
  return table.map(({ vertex, checked }) => ({
    vertex,
    checked,
    weight: reading.field(weightField(vertex), (typed) => readHeight(typed, noWeight), null),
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
    case 'trip':
      return ['route'];
    case 'length':
      return [finding.inBrackets ? 'route' : 'length'];
    case 'total':
      return ['length'];
    case 'final':
      // A weight that was wrongly left out is the answer itself, so it is not pointed at.
      return finding.causes.includes('provisional-as-final')
        ? [pickField(finding.rows[0].vertex)]
        : ['picked'];
    case 'depot':
      return [pickField(finding.vertex)];
    case 'rival':
    case 'boundary':
      return ['weight'];
    case 'value':
      return [finding.field];
    case 'sound':
      return ['place'];
  }
}
