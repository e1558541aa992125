// The blocks of Fig. 2.5, each asked on the run's own table.
import {
  neighboursOf,
  stepOf,
  tableAfter,
  type Comparison,
  type Relief,
  type Step,
  type Table,
} from '../../algorithm';
import { reliefOf, type Setup } from '../../networks/setup';
import { noWeightSign } from '../../text/notation';
import { formatNumber } from '../../text/numbers';
import { readHeight, readNumber, type Entry } from '../grading/entries';
import { gradePrediction } from '../grading/step';
import { predecessorField, weightField } from '../turns/fields';
import { choiceTurn, standingBefore, tableTurn } from '../turns/reliefTurns';
import { Reading, type Question, type Turn } from '../turns/turn';
import { NOTHING } from '../wording/checks/nothing';
import { STEP_TEXTS as TEXTS } from '../wording/checks/step';
import { checkOf, stepsFrom, type Check, type Posed } from './check';
import { askMarks, askNumber, askVertex, type Shape } from './questions';

/** Where the step has no such thing to ask, a later one is taken. */
interface At {
  readonly step: number;
}

/** One pass through blocks 3–5, with the table that it finds. */
export interface Pass {
  readonly step: number;
  readonly table: Table;
  readonly current: Step;
  readonly comparison: Comparison;
}

function passesFrom(relief: Relief, wanted: number): Pass[] {
  return stepsFrom(relief, wanted).flatMap((step) => {
    const current = stepOf(relief, step);
    const table = tableAfter(relief, step - 1);
    return current.comparisons.map((comparison) => ({ step, table, current, comparison }));
  });
}

const isContest = ({ comparison }: Pass): boolean => comparison.previous !== null;
const marksOf = ({ current, comparison }: Pass): Turn['marks'] => ({
  current: current.vertex,
  targets: [comparison.vertex],
});

function wholeStep(relief: Relief, step: number): Turn {
  return tableTurn(standingBefore(relief, step, noWeightSign(relief)), stepOf(relief, step).vertex);
}

export function unreached(setup: Setup, { step }: At): Posed {
  const relief = reliefOf(setup);
  const table = tableAfter(relief, Math.min(step, relief.stepCount));
  const right = table.filter(({ weight }) => weight === null).map(({ vertex }) => vertex);
  if (right.length === 0) return NOTHING.allReached;
  return checkOf(setup, {
    ...askMarks({
      of: 'vertex',
      all: relief.graph.vertices,
      right,
      extra: () => 'has-route',
      missed: 'missed-unreached',
    }),
    ...TEXTS.unreached(right, noWeightSign(relief)),
    table,
  });
}

/** Block 2. */
export function choose(setup: Setup, { step: wanted }: At): Check {
  const relief = reliefOf(setup);
  const step = Math.min(wanted, relief.stepCount);
  const turn = choiceTurn(standingBefore(relief, step, noWeightSign(relief)));
  return checkOf(setup, { ...turn, prompt: TEXTS.choose(step) });
}

/** The neighbour's weight after a pass, typed into its row or under the picture. */
function askWeight(
  { graph }: Relief,
  pass: Pass,
  onPicture: boolean,
  read: (typed: string) => Entry<number | null>,
): Shape {
  const { table, current, comparison } = pass;
  const { vertex, offered, previous } = comparison;
  const field = weightField(vertex);
  const before = { ...table[graph.vertices.indexOf(vertex)], weight: previous };
  return {
    form: 'number',
    ...(onPicture ? { heights: table } : { table }),
    marks: marksOf(pass),
    blank: {},
    inHand: field,
    solution: { [field]: formatNumber(Math.min(offered, previous ?? Infinity)) },
    judge(answer) {
      const reading = new Reading(answer);
      const given = reading.field(field, read, null);
      const findings = gradePrediction(graph, before, current, comparison, given);
      return reading.verdict(() => findings.map((finding) => ({ ...finding, onPicture })));
    },
  };
}

/** Block 3: P′, whether or not it is less. */
export function sum(setup: Setup, { step }: At): Posed {
  const relief = reliefOf(setup);
  const pass = passesFrom(relief, step).at(0);
  if (!pass) return NOTHING.noNeighbours;
  // Against no weight the sum always wins, so the weight after block 5 is the sum itself.
  const comparison = { ...pass.comparison, previous: null, lowered: true };
  return checkOf(setup, {
    ...askWeight(relief, { ...pass, comparison }, true, readNumber),
    ...TEXTS.sum(pass.current, pass.comparison),
  });
}

/** Blocks 3–5 together. */
export function weightAfter(setup: Setup, pass: Pass, onPicture: boolean): Check {
  const relief = reliefOf(setup);
  const noWeight = noWeightSign(relief);
  return checkOf(setup, {
    ...askWeight(relief, pass, onPicture, (typed) => readHeight(typed, noWeight)),
    ...TEXTS.weightAfter(pass.current, pass.comparison, noWeight),
  });
}

export function lower(setup: Setup, { step }: At): Posed {
  const passes = passesFrom(reliefOf(setup), step);
  const pass = passes.find(isContest) ?? passes.at(0);
  return pass ? weightAfter(setup, pass, true) : NOTHING.noNeighbours;
}

/** Block 4. */
export function compare(setup: Setup, { step }: At): Posed {
  const relief = reliefOf(setup);
  const pass = passesFrom(relief, step).find(isContest);
  if (!pass) return NOTHING.noContest;
  const { table, current, comparison } = pass;
  const { blank, solution, judge } = wholeStep(relief, pass.step);
  const [weight, predecessor] = [weightField, predecessorField].map((of) => of(comparison.vertex));
  const kept = { [weight]: blank[weight], [predecessor]: blank[predecessor] };
  const replaced = { [weight]: formatNumber(comparison.offered), [predecessor]: current.vertex };
  return checkOf(setup, {
    ...TEXTS.compare(current, comparison, noWeightSign(relief)),
    form: 'options',
    table,
    marks: marksOf(pass),
    blank: {},
    options: [
      { text: TEXTS.keep, answer: kept },
      { text: TEXTS.replace, answer: replaced },
    ],
    solution: comparison.lowered ? replaced : kept,
    judge: (answer) =>
      weight in answer ? judge({ ...solution, ...answer }) : { problems: TEXTS.noOption },
  });
}

/** Block 5: B_k of a weight that has just been lowered. */
export function record(setup: Setup, { step }: At): Posed {
  const relief = reliefOf(setup);
  const lowering = passesFrom(relief, step).filter(({ comparison }) => comparison.lowered);
  const pass = lowering.find(isContest) ?? lowering.at(0);
  if (!pass) return NOTHING.noLowering;
  const { current, comparison } = pass;
  const { solution, judge } = wholeStep(relief, pass.step);
  const shape = askVertex(relief.graph, [current.vertex], () => ({}));
  return checkOf(setup, {
    ...shape,
    ...TEXTS.record(current, comparison, noWeightSign(relief)),
    table: pass.table.map((row) =>
      row.vertex === comparison.vertex ? { ...row, weight: comparison.offered } : row,
    ),
    marks: marksOf(pass),
    judge: (answer) =>
      answer.vertex
        ? judge({ ...solution, [predecessorField(comparison.vertex)]: answer.vertex })
        : shape.judge(answer),
  });
}

/** Block 6: the neighbours that a step has to look at. */
export function examined(setup: Setup, { step }: At): Posed {
  const relief = reliefOf(setup);
  const pass = passesFrom(relief, step).at(0);
  if (!pass) return NOTHING.noNeighbours;
  const { table, current } = pass;
  const adjacent = neighboursOf(relief.graph, current.vertex).map(({ vertex }) => vertex);
  const right = current.comparisons.map(({ vertex }) => vertex);
  return checkOf(setup, {
    ...askMarks({
      of: 'vertex',
      all: relief.graph.vertices,
      right,
      extra: (given) => (adjacent.includes(given) ? 'starred-neighbour' : 'not-adjacent'),
      missed: 'missed-neighbour',
    }),
    ...TEXTS.examined(current.vertex, right),
    table,
    marks: { centres: [current.vertex], current: current.vertex },
  });
}

/** A step's whole table. In a `half` filled one only the new weights are missing. */
export function table(setup: Setup, { step, half }: At & { readonly half?: boolean }): Posed {
  const relief = reliefOf(setup);
  const pass = passesFrom(relief, step).find(({ comparison }) => comparison.lowered);
  if (!pass) return NOTHING.noLowering;
  const turn = wholeStep(relief, pass.step);
  const { vertex, comparisons } = pass.current;
  const gaps = comparisons.filter(({ lowered }) => lowered).map((each) => weightField(each.vertex));
  const help: Partial<Question> = {
    blank: { ...turn.solution, ...Object.fromEntries(gaps.map((field) => [field, ''])) },
    inHand: gaps[0],
  };
  return checkOf(setup, {
    ...turn,
    ...(half && help),
    prompt: (half ? TEXTS.halfTable : TEXTS.table)(pass.step, vertex),
  });
}

/** Block 8: the last step, foreseen from the table after an earlier one. */
export function stop(setup: Setup, { step }: At): Posed {
  const relief = reliefOf(setup);
  const { graph, stepCount } = relief;
  const shown = Math.min(step, stepCount - 1);
  const reachesAll = (after: number): boolean =>
    tableAfter(relief, after).every(({ weight }) => weight !== null);
  const isEarlier = (given: number): boolean => Number.isInteger(given) && given < stepCount;
  return checkOf(setup, {
    ...askNumber(stepCount, (given) => ({
      'stopped-unreached': isEarlier(given) && !reachesAll(given),
      'stopped-early': isEarlier(given),
      'went-on': graph.unit && given > stepCount,
      'checked-the-last': given === graph.vertices.length,
    })),
    ...TEXTS.stop(relief, shown, noWeightSign(relief)),
    heights: tableAfter(relief, shown),
  });
}
