import { finalTable, tableAfter, type Table } from '../../algorithm';
import { gradeFinalTable, type Graded } from '../grading/finalTable';
import { sameEntries } from '../grading/step';
import type { Ground } from '../kinds/kind';
import { HINTS } from '../wording/hints';
import { NO_PREDECESSOR, PROMPTS, WORKED } from '../wording/tasks';
import { cellsOf, predecessorField, readCells, weightField } from './fields';
import { Reading, type Answer, type Turn } from './turn';

const pointOf = (vertex: string): string => `Рядок ${vertex}`;

/** The run is done on paper. One turn takes its last table, a point a row. */
export function* paperTurns({ relief, noWeight }: Ground): Generator<Turn, void, Answer> {
  const { graph, source } = relief;
  const start = tableAfter(relief, 0);
  const final = finalTable(relief);
  const others = graph.vertices.filter((vertex) => vertex !== source);
  const tableIn = (answer: Answer): Table => readCells(graph, start, new Reading(answer), noWeight);

  // Each row's point asks about the same answer, and trying every order of ties is slow.
  const graded = new WeakMap<Answer, Graded>();
  function grade(answer: Answer): Graded {
    const result = graded.get(answer) ?? gradeFinalTable(relief, tableIn(answer));
    graded.set(answer, result);
    return result;
  }

  yield {
    form: 'table',
    title: 'Остання таблиця',
    place: `Рельєф від вершини ${source}`,
    progress: 0,
    points: others.map(pointOf),
    prompt: PROMPTS.paper(source),
    table: start,
    marks: { centres: [source] },
    blank: {
      ...cellsOf(start, noWeight),
      ...Object.fromEntries(others.map((vertex) => [weightField(vertex), ''])),
    },
    solution: cellsOf(final, noWeight),
    worked: WORKED.paper(final, noWeight),
    hints: HINTS.paper,
    earns(answer, point) {
      const { nearest } = grade(answer);
      return tableIn(answer).some(
        (row, at) => pointOf(row.vertex) === point && sameEntries(row, nearest[at]),
      );
    },
    objection(answer) {
      const skipped = tableIn(answer).find(
        ({ vertex, weight, predecessor }) =>
          vertex !== source && weight !== null && predecessor === null,
      );
      return skipped ? { [predecessorField(skipped.vertex)]: NO_PREDECESSOR } : null;
    },
    judge(answer) {
      const reading = new Reading(answer);
      readCells(graph, start, reading, noWeight);
      return reading.verdict(() => grade(answer).findings);
    },
  };
}
