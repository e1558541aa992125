// What a student who follows one wrong rule would write. Released variants plant these mistakes, so
// the list and its order are fixed. Any further one is named in its question's module.
import {
  neighboursOf,
  type Comparison,
  type Graph,
  type Neighbour,
  type Row,
  type Step,
  type Table,
} from '../../algorithm';

type ChoiceKind = 'by-number' | 'nearest-neighbour' | 'lightest-edge';
export type WrongRowKind =
  'edge-only' | 'missed-improvement' | 'old-predecessor' | 'worse-weight' | 'tie-predecessor';
export type PlantedKind = ChoiceKind | WrongRowKind;

interface WrongChoice {
  readonly kind: ChoiceKind;
  readonly vertex: string;
}

/** The vertices that wrong rules would choose next. Some of them may be right by luck. */
export function wrongChoices(graph: Graph, table: Table, last: string | null): WrongChoice[] {
  const unchecked = table.filter((row) => !row.checked).map((row) => row.vertex);
  const nearestTo = (vertices: string[]): string[] => {
    const open = vertices
      .flatMap((vertex): Neighbour[] => neighboursOf(graph, vertex))
      .filter(({ vertex }) => unchecked.includes(vertex));
    const least = Math.min(...open.map(({ edgeWeight }) => edgeWeight));
    return open.filter(({ edgeWeight }) => edgeWeight === least).map(({ vertex }) => vertex);
  };
  const belowLast = table.slice(table.findIndex((row) => row.vertex === last) + 1);
  const following = belowLast.filter((row) => !row.checked).map((row) => row.vertex);
  const checked = table.filter((row) => row.checked).map((row) => row.vertex);

  const choices: [ChoiceKind, string[]][] = [
    // The first unchecked row of the table, or the first one after the last vertex.
    ['by-number', [...unchecked.slice(0, 1), ...following.slice(0, 1)]],
    ['nearest-neighbour', nearestTo(last === null ? [] : [last])],
    ['lightest-edge', nearestTo(checked)],
  ];
  return choices.flatMap(([kind, vertices]) =>
    [...new Set(vertices)].map((vertex) => ({ kind, vertex })),
  );
}

interface WrongRow {
  readonly kind: WrongRowKind;
  readonly row: Row;
}

/** The wrong rows that one comparison invites. */
export function wrongRows(step: Step, comparison: Comparison, before: Row): WrongRow[] {
  const { edgeWeight, offered, previous, lowered } = comparison;
  const through = (weight: number): Row => ({ ...before, weight, predecessor: step.vertex });
  const rows: [applies: boolean, WrongRowKind, Row][] = [
    [
      edgeWeight !== offered && edgeWeight < (previous ?? Infinity),
      'edge-only',
      through(edgeWeight),
    ],
    [lowered, 'missed-improvement', before],
    [lowered, 'old-predecessor', { ...before, weight: offered }],
    [!lowered && offered !== previous, 'worse-weight', through(offered)],
    [offered === previous, 'tie-predecessor', through(offered)],
  ];
  return rows.filter(([applies]) => applies).map(([, kind, row]) => ({ kind, row }));
}
