// Judges for an answer that is one number or one vertex.
import type { Rich } from '../../text/rich';
import type { Mistake } from './turn';

/** A kind of mistake, whether it fits the answer, and its first message. The first that fits is told. */
export type Claim<Kind> = readonly [kind: Kind, fits: boolean, nudge: Rich];

export function mistakeAt<const Kind extends string>(
  where: Omit<Mistake<Kind>, 'kinds'>,
  claims: readonly Claim<Kind>[],
): Mistake<Kind> {
  const claim = claims.find(([, fits]) => fits);
  return claim ? { ...where, kinds: [claim[0]], nudge: claim[2] } : { ...where, kinds: [] };
}

export function judgeNumber<const Kind extends string>(
  right: number,
  claims: (given: number) => readonly Claim<Kind>[],
): (given: number) => Mistake<Kind>[] {
  const where = { subject: 'Поки що неправильно', fields: ['number'] };
  return (given) => (given === right ? [] : [mistakeAt(where, claims(given))]);
}

/** Any one of `right` will do. */
export function judgeVertex<const Kind extends string>(
  right: readonly string[],
  claims: (given: string) => readonly Claim<Kind>[],
): (given: string) => Mistake<Kind>[] {
  const where = { subject: 'Це не та вершина', fields: ['vertex'] };
  return (given) =>
    right.includes(given)
      ? []
      : [mistakeAt({ ...where, marks: { faulty: [given] } }, claims(given))];
}
