// What tells a slip from a wrong method in a finished solution: a slip happens once, and the work
// goes on to its end.
import { rollup } from 'd3';
import {
  endingOf,
  finalTable,
  lightestUnchecked,
  takeStep,
  type Relief,
  type Table,
} from '../../algorithm';
import { weightField } from '../asking/fields';
import { tableIn } from '../asking/forms';
import type { AnsweredTurn } from '../asking/replay';
import type { Mistake, Turn } from '../asking/turn';

/** Whether most rows got a wrong weight at once. No slip does that, and it makes the rest trivial. */
export function isMadeUp({ turn, answer, mistakes }: AnsweredTurn): boolean {
  const table = tableIn(turn, answer);
  const invented = table.filter(({ vertex, weight }) => {
    const field = weightField(vertex);
    const isWrong = mistakes.some(({ row, fields }) => row === vertex && fields.includes(field));
    return isWrong && weight !== null && answer[field] !== turn.blank[field];
  });
  return 2 * invented.length > table.length;
}

/** Whether the student's own run reached its end, or fell short of it by one step or one vertex. */
export function isCarriedThrough(relief: Relief, done: readonly AnsweredTurn[]): boolean {
  const tables = done.filter(({ turn }) => turn.form === 'table');
  const last = tables.at(-1);
  if (!last || tables.some(isMadeUp)) return false;
  const table = tableIn(last.turn, last.answer);
  const unreached = (rows: Table): number => rows.filter(({ weight }) => weight === null).length;
  const stoppedEarly = done.some(({ answer, mistakes }) => answer.none && mistakes.length > 0);
  if (!stoppedEarly) return unreached(table) <= unreached(finalTable(relief)) + 1;
  return lightestUnchecked(table)
    .map((vertex) => takeStep(relief.graph, table, vertex).table)
    .some((next) => endingOf(relief.graph, next) && unreached(next) === 0);
}

/** The decision that a kind of mistake gets wrong. */
const DECISIONS: Partial<Record<string, string>> = {
  'by-number': 'choice',
  'nearest-neighbour': 'choice',
  'lightest-edge': 'choice',
  'not-lightest': 'choice',
  'edge-only': 'sum',
  'missed-improvement': 'lower',
  'old-predecessor': 'predecessor',
  'worse-weight': 'keep',
  'tie-predecessor': 'keep',
  'went-on': 'stop',
};
/** A decision may be got wrong once by chance. Haste may spoil a sum, a star or a copy twice. */
const TIMES = { decision: 2, other: 3 };

function decisionOf({ table, marks }: Turn, { kinds: [kind], row }: Mistake): string | undefined {
  // To leave a neighbour with no weight is to overlook it: there was nothing to compare.
  const overlooked = marks.current && table?.find(({ vertex }) => vertex === row)?.weight === null;
  return kind === 'missed-improvement' && overlooked ? undefined : DECISIONS[kind];
}

/** Whether one decision is wrong in two steps, or anything else in three turns of one form. */
export function repeatsMistake(done: readonly AnsweredTurn[]): boolean {
  const made = done.flatMap(({ turn, mistakes }) =>
    mistakes.map((mistake) => ({
      decision: decisionOf(turn, mistake),
      form: turn.form,
      // On paper one turn holds every step.
      where: turn.points.length > 1 ? mistake : turn,
    })),
  );
  const repeats = rollup(
    made,
    (some) =>
      new Set(some.map(({ where }) => where)).size >=
      (some[0].decision ? TIMES.decision : TIMES.other),
    ({ decision, form }) => decision ?? form,
  );
  return [...repeats.values()].includes(true);
}
