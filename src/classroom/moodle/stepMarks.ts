// Which step «Один крок» asks, and where its marks lie. The skill is to compare a sum with a weight,
// so the step has one sum that wins and one that loses, and each decision is worth over 30%.
import { greatest } from 'd3';
import { allSteps, stepOf, type Comparison, type Relief, type Step } from '../../algorithm';

type Outcome = 'first' | 'lowered' | 'tied' | 'refused';
export type RowMarks = readonly [weight: number, predecessor: number];

/**
 * Marks out of a thousand. Copying the table earns those of the refusals, so they stay just over 30%.
 * Any other gap is worth 1: its answer stands in the given table, or is the vertex being checked.
 */
const MARKS = {
  refusedWeight: 210,
  keptPredecessor: 100,
  loweredWeight: 510,
  newPredecessor: 80,
  firstWeight: 100,
};

function outcomeOf({ offered, previous }: Comparison): Outcome {
  if (previous === null) return 'first';
  if (offered === previous) return 'tied';
  return offered < previous ? 'lowered' : 'refused';
}

/** The number of the step with both decisions and the most other outcomes; null if the run has none. */
export function stepToAsk(relief: Relief): number | null {
  const steps = allSteps(relief).map(({ comparisons }, at) => ({
    number: at + 1,
    outcomes: new Set(comparisons.map(outcomeOf)),
  }));
  const deciding = steps.filter(
    ({ outcomes }) => outcomes.has('lowered') && outcomes.has('refused'),
  );
  return greatest(deciding, ({ outcomes }) => outcomes.size)?.number ?? null;
}

/** What the step to ask does with the heaviest of the weights that it compares. */
export function heavierOutcome(relief: Relief): Outcome | null {
  const number = stepToAsk(relief);
  if (number === null) return null;
  const heaviest = greatest(stepOf(relief, number).comparisons, ({ previous }) => previous ?? 0);
  return heaviest ? outcomeOf(heaviest) : null;
}

/** Rows with the same outcome share its marks. */
export function marksOf({ comparisons }: Step, vertex: string): RowMarks {
  const share = (marks: number, ...among: Outcome[]): number =>
    Math.round(marks / comparisons.filter((each) => among.includes(outcomeOf(each))).length);
  // The refusals keep their share of the question in a step that writes no first weight.
  const spare = comparisons.some(({ previous }) => previous === null) ? 0 : MARKS.firstWeight;
  const kept = share(MARKS.keptPredecessor, 'tied', 'refused');
  const byOutcome: Record<Outcome, RowMarks> = {
    first: [share(MARKS.firstWeight, 'first'), 1],
    lowered: [
      share(MARKS.loweredWeight + spare, 'lowered'),
      share(MARKS.newPredecessor, 'lowered'),
    ],
    tied: [1, kept],
    refused: [share(MARKS.refusedWeight, 'refused'), kept],
  };
  const own = comparisons.find((each) => each.vertex === vertex);
  return own ? byOutcome[outcomeOf(own)] : [1, 1];
}
