// The shapes of answer that lessons' own questions share.
import type { Graph } from '../../algorithm';
import { formatNumber } from '../../text/numbers';
import { readNumber } from '../grading/entries';
import type { Finding } from '../grading/findings';
import { firstFit, type Fits, type ValueFacts } from '../grading/values';
import { pickField, picksOf } from '../turns/fields';
import { Reading, type Question } from '../turns/turn';

export type Shape = Omit<Question, 'prompt' | 'worked' | 'hints'>;

export function valueFinding(facts: ValueFacts): Finding<'value'> {
  return { about: 'value', causes: [], ...facts };
}

export function askNumber(right: number, fits: (given: number) => Fits): Shape {
  const field = 'number';
  return {
    form: 'number',
    marks: {},
    blank: {},
    inHand: field,
    solution: { [field]: formatNumber(right) },
    judge(answer) {
      const reading = new Reading(answer);
      const number = reading.field(field, readNumber, right);
      const facts = { of: 'number', field, given: formatNumber(number) } as const;
      return reading.verdict(() =>
        number === right ? [] : [valueFinding({ ...facts, slip: firstFit(fits(number)) })],
      );
    },
  };
}

/** Any one of `right` will do. */
export function askVertex(
  { vertices }: Graph,
  right: readonly string[],
  fits: (given: string) => Fits,
): Shape {
  const field = 'vertex';
  return {
    form: 'choice',
    marks: {},
    blank: {},
    solution: { [field]: right[0] },
    judge(answer) {
      const reading = new Reading(answer);
      const given = reading.oneOf(field, vertices, 'Спершу виберіть вершину.');
      return reading.verdict(() =>
        right.includes(given)
          ? []
          : [valueFinding({ of: 'vertex', field, given, slip: firstFit(fits(given)) })],
      );
    },
  };
}

const NO_EDGE_PICKED = { problems: { picked: 'Спершу позначте хоча б одне ребро.' } };

/** Exactly the `right` edges are to be marked. */
export function askEdges(all: readonly string[], right: readonly string[]): Shape {
  return {
    form: 'edges',
    marks: {},
    blank: {},
    solution: picksOf(right),
    judge(answer) {
      const picked = all.filter((name) => answer[pickField(name)]);
      if (picked.length === 0) return NO_EDGE_PICKED;
      const slips = picked
        .filter((given) => !right.includes(given))
        .map((given): ValueFacts => ({
          of: 'edge',
          given,
          field: pickField(given),
          slip: 'spare-edge',
        }));
      if (right.some((name) => !picked.includes(name))) {
        slips.push({ of: 'omission', given: '', field: 'picked', slip: 'missed-edge' });
      }
      return { findings: slips.map(valueFinding) };
    },
  };
}
