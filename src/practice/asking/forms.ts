// The types of answer that questions share. components/views/turn/forms/ draws each by its name.
import type { Graph, Table } from '../../algorithm';
import type { Marks } from '../../networks/picture/marks';
import { reliefOf, type Setup } from '../../networks/setup';
import { formatWeight, type NoWeight } from '../../text/notation';
import { formatNumber } from '../../text/numbers';
import { withStar } from '../solving/tables';
import { pickField, predecessorField, weightField, type Fields } from './fields';
import {
  Reading,
  readHeight,
  readNumber,
  readPredecessor,
  readStops,
  type Read,
  type WrittenStop,
} from './typed';

/**
 * A `detour` is a route that may not exist, a `trail` one with no length to it, and `brackets` one
 * with a weight after each vertex.
 */
export type FormName =
  | 'choice'
  | 'pick'
  | 'edges'
  | 'number'
  | 'table'
  | 'heading'
  | 'route'
  | 'detour'
  | 'trail'
  | 'brackets'
  | 'spot'
  | 'weight';

/** How an answer of one type is read from fields and written to them. */
export interface Form<Answer> {
  readonly name: FormName;
  readonly firstField?: string;
  readonly read: (reading: Reading) => Answer;
  readonly write: (answer: Answer) => Fields;
  /** For a teacher's key. */
  readonly brief: (answer: Answer) => string;
}

export function vertexForm({ vertices }: Graph): Form<string> {
  return {
    name: 'choice',
    read: (reading) => reading.oneOf('vertex', vertices, 'Спершу виберіть вершину.'),
    write: (vertex) => ({ vertex }),
    brief: (vertex) => vertex,
  };
}

export function numberForm(read: (typed: string) => Read<number>, field = 'number'): Form<number> {
  return {
    name: 'number',
    firstField: field,
    read: (reading) => reading.field(field, read, 0),
    write: (number) => ({ [field]: formatNumber(number) }),
    brief: formatNumber,
  };
}

/** Some of these vertices, or of these edges. */
export function picksForm(name: 'pick' | 'edges', all: readonly string[]): Form<readonly string[]> {
  const one = name === 'pick' ? 'одну вершину' : 'одне ребро';
  return {
    name,
    read(reading) {
      const picked = all.filter((each) => reading.fields[pickField(each)]);
      if (picked.length === 0) reading.refuse('picked', `Спершу позначте хоча б ${one}.`);
      return picked;
    },
    write: (picked) => Object.fromEntries(picked.map((each) => [pickField(each), '1'])),
    brief: (picked) => picked.join(', '),
  };
}

/** P_i and B_k in each of these rows, and with `stars` their * too. */
export function tableForm(
  graph: Graph,
  rows: Table,
  noWeight: NoWeight,
  stars = false,
): Form<Table> {
  return {
    name: 'table',
    read: (reading) =>
      rows.map(({ vertex, checked }) => ({
        vertex,
        checked: stars ? Boolean(reading.fields[pickField(vertex)]) : checked,
        weight: reading.field(weightField(vertex), (typed) => readHeight(typed, noWeight), null),
        predecessor: reading.field(
          predecessorField(vertex),
          (typed) => readPredecessor(graph, typed),
          null,
        ),
      })),
    write: (table) =>
      Object.fromEntries(
        table.flatMap(({ vertex, checked, weight, predecessor }): [string, string][] => [
          [weightField(vertex), formatWeight(weight, noWeight)],
          [predecessorField(vertex), predecessor ?? ''],
          ...(stars ? [[pickField(vertex), checked ? '1' : ''] as [string, string]] : []),
        ]),
      ),
    brief: (table) => table.map(({ weight }) => formatWeight(weight, noWeight)).join('; '),
  };
}

interface TableTurn {
  readonly setup: Setup;
  readonly noWeight: NoWeight;
  readonly table?: Table;
  readonly marks: Marks;
  readonly blank: Fields;
}

export const hasStars = ({ table = [], blank }: TableTurn): boolean =>
  table.some(({ vertex }) => pickField(vertex) in blank);

/** The table that an answer to a `table` form gives. Where stars are not asked, the step has put its own. */
export function tableIn(turn: TableTurn, answer: Fields): Table {
  const { setup, noWeight, table = [], marks } = turn;
  const rows = withStar(table, marks.current);
  return tableForm(reliefOf(setup).graph, rows, noWeight, hasStars(turn)).read(new Reading(answer));
}

export interface WrittenRoute {
  readonly stops: readonly WrittenStop[];
  readonly length: number;
}

export const namesIn = (stops: readonly WrittenStop[]): string[] =>
  stops.map(({ vertex }) => vertex);

export const stopsIn = (reading: Reading, graph: Graph): WrittenStop[] =>
  reading.field('route', (typed) => readStops(graph, typed), []);

export function routeForm(graph: Graph): Form<WrittenRoute> {
  return {
    name: 'route',
    firstField: 'route',
    read: (reading) => ({
      stops: stopsIn(reading, graph),
      length: reading.field('length', readNumber, 0),
    }),
    write: ({ stops, length }) => ({
      route: namesIn(stops).join(' – '),
      length: formatNumber(length),
    }),
    brief: ({ stops, length }) => `${namesIn(stops).join('–')} (${formatNumber(length)})`,
  };
}
