// What a student with one wrong habit would write. Version 1 variants plant these, so the list and
// its order are fixed. Grading knows them too, and names any further mistake in its own folder.
import {
  neighboursOf,
  type Comparison,
  type Graph,
  type Neighbour,
  type Row,
  type Step,
  type Table,
} from '../../algorithm';

export type HabitKind =
  | 'by-number'
  | 'nearest-neighbour'
  | 'lightest-edge'
  | 'edge-only'
  | 'missed-improvement'
  | 'old-predecessor'
  | 'worse-weight'
  | 'tie-predecessor';

export interface ChoiceHabit {
  readonly kind: HabitKind;
  readonly vertex: string;
}

/** The vertices that wrong rules would choose next. Some of them may be right by luck. */
export function choiceHabits(graph: Graph, table: Table, last: string | null): ChoiceHabit[] {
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

  const choices: [HabitKind, string[]][] = [
    // The first unchecked row of the table, or the first one after the last vertex.
    ['by-number', [...unchecked.slice(0, 1), ...following.slice(0, 1)]],
    ['nearest-neighbour', nearestTo(last === null ? [] : [last])],
    ['lightest-edge', nearestTo(checked)],
  ];
  return choices.flatMap(([kind, vertices]) =>
    [...new Set(vertices)].map((vertex) => ({ kind, vertex })),
  );
}

export interface RowHabit {
  readonly kind: HabitKind;
  readonly row: Row;
}

/** The wrong rows that one comparison invites. */
export function rowHabits(step: Step, comparison: Comparison, before: Row): RowHabit[] {
  const { edgeWeight, offered, previous, lowered } = comparison;
  const through = (weight: number): Row => ({ ...before, weight, predecessor: step.vertex });
  const habits: [applies: boolean, HabitKind, Row][] = [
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
  return habits.filter(([applies]) => applies).map(([, kind, row]) => ({ kind, row }));
}
