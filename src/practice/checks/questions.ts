// The shapes of answer that lessons' own questions share.
import type { Graph } from '../../algorithm';
import { formatNumber } from '../../text/numbers';
import { readNumber } from '../grading/entries';
import type { Finding } from '../grading/findings';
import { firstFit, type Fits, type ValueFacts, type ValueSlip } from '../grading/values';
import { NOTHING_PICKED, pickField, picksOf } from '../turns/fields';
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

interface Marking {
  readonly of: 'vertex' | 'edge';
  readonly all: readonly string[];
  readonly right: readonly string[];
  /** The slip of marking one too many, and of leaving one out. */
  readonly extra: (given: string) => ValueSlip;
  readonly missed: ValueSlip;
}

const NO_EDGE_PICKED = { problems: { picked: 'Спершу позначте хоча б одне ребро.' } };

export function askMarks({ of, all, right, extra, missed }: Marking): Shape {
  return {
    form: of === 'edge' ? 'edges' : 'pick',
    marks: {},
    blank: {},
    solution: picksOf(right),
    judge(answer) {
      const picked = all.filter((name) => answer[pickField(name)]);
      if (picked.length === 0) return of === 'edge' ? NO_EDGE_PICKED : NOTHING_PICKED;
      const findings = picked
        .filter((given) => !right.includes(given))
        .map((given) => valueFinding({ of, given, field: pickField(given), slip: extra(given) }));
      if (right.some((name) => !picked.includes(name))) {
        findings.push(valueFinding({ of: 'omission', given: '', field: 'picked', slip: missed }));
      }
      return { findings };
    },
  };
}
