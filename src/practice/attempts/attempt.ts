// An attempt keeps only what the student did. Verdicts, stages and the score are derived.
import * as v from 'valibot';

const Fields = v.record(v.string(), v.string());
export const Count = v.pipe(v.number(), v.integer(), v.minValue(0));
/** How much has been told: a question, the rule, or the worked step. */
export const Stage = v.picklist([1, 2, 3]);

export const Attempt = v.object({
  version: v.literal(2),
  answers: v.array(Fields),
  /** What stands in the form now, once it has been touched. */
  draft: v.nullable(Fields),
  /** What stood in the turns that a self-test has gone back from, the nearest first. */
  ahead: v.array(v.nullable(Fields)),
  /** Each refused answer (`miss`, empty if its text is not known) and each hint. `turn` counts from 0. */
  log: v.array(
    v.union([v.object({ turn: Count, miss: Fields }), v.object({ turn: Count, hint: Stage })]),
  ),
  /** These numbers were worked on before: it was begun again, or done in another mode. */
  retry: v.optional(v.literal(true)),
});

export type Stage = v.InferOutput<typeof Stage>;
export type Attempt = v.InferOutput<typeof Attempt>;

export const FRESH_ATTEMPT: Attempt = {
  version: 2,
  answers: [],
  draft: null,
  ahead: [],
  log: [],
};

export const isUntouched = ({ answers, ahead, log }: Attempt): boolean =>
  answers.length + ahead.length + log.length === 0;
