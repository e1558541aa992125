// The blocks of Fig. 2.5, each asked on the run's own table.
import {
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
import { checkOf, type Check, type Posed } from './check';
import { askNumber, askVertex, type Shape } from './questions';

/** The text round a check speaks of this step, so no other is ever taken in its place. */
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

function passesAt(relief: Relief, step: number): Pass[] {
  if (step > relief.stepCount) return [];
  const current = stepOf(relief, step);
  const table = tableAfter(relief, step - 1);
  return current.comparisons.map((comparison) => ({ step, table, current, comparison }));
}

const isContest = ({ comparison }: Pass): boolean => comparison.previous !== null;
const marksOf = ({ current, comparison }: Pass): Turn['marks'] => ({
  current: current.vertex,
  targets: [comparison.vertex],
});

function wholeStep(relief: Relief, step: number): Turn {
  return tableTurn(standingBefore(relief, step, noWeightSign(relief)), stepOf(relief, step).vertex);
}

/** Block 2. */
export function chooseAt(setup: Setup, step: number): Check {
  const relief = reliefOf(setup);
  const turn = choiceTurn(standingBefore(relief, step, noWeightSign(relief)));
  return checkOf(setup, { ...turn, prompt: TEXTS.choose(step) });
}

export function choose(setup: Setup, { step }: At): Posed {
  return step > reliefOf(setup).stepCount ? NOTHING.noStep(step) : chooseAt(setup, step);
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
  const pass = passesAt(relief, step).at(0);
  if (!pass) return NOTHING.noSum(step);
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
  const passes = passesAt(reliefOf(setup), step);
  const pass = passes.find(isContest) ?? passes.at(0);
  return pass ? weightAfter(setup, pass, true) : NOTHING.noSum(step);
}

/** Block 5: B_k of a weight that has just been lowered. */
export function record(setup: Setup, { step }: At): Posed {
  const relief = reliefOf(setup);
  const lowering = passesAt(relief, step).filter(({ comparison }) => comparison.lowered);
  const pass = lowering.find(isContest) ?? lowering.at(0);
  if (!pass) return NOTHING.noLowering(step);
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

/** A step's whole table. In a `half` filled one only the new weights are missing. */
export function table(setup: Setup, { step, half }: At & { readonly half?: boolean }): Posed {
  const relief = reliefOf(setup);
  if (step > relief.stepCount) return NOTHING.noStep(step);
  const turn = wholeStep(relief, step);
  const { vertex, comparisons } = stepOf(relief, step);
  const gaps = comparisons.filter(({ lowered }) => lowered).map((each) => weightField(each.vertex));
  const helped = half && gaps.length > 0;
  const help: Partial<Question> = {
    blank: { ...turn.solution, ...Object.fromEntries(gaps.map((field) => [field, ''])) },
    inHand: gaps[0],
  };
  return checkOf(setup, {
    ...turn,
    ...(helped && help),
    prompt: (helped ? TEXTS.halfTable : TEXTS.table)(step, vertex),
  });
}

/** Block 8: the last step, foreseen from the table after an earlier one. */
export function stop(setup: Setup, { step: shown }: At): Posed {
  const relief = reliefOf(setup);
  const { graph, stepCount } = relief;
  if (shown >= stepCount) return NOTHING.noStep(shown + 1);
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
