import type { Mistake } from '../asking/turn';

/** What one answer shows of the rules that a student follows. */
export interface Evidence {
  readonly mistakes: readonly Mistake[];
  /** The kinds of mistake that would have given another answer. */
  readonly refutes: readonly string[];
}

/**
 * Leaves a mistake that fits several kinds with one: the one that the student's other mistakes fit
 * best, and of those the one that their other answers speak against least.
 */
export function settle(mistake: Mistake, evidence: readonly Evidence[]): Mistake {
  if (mistake.kinds.length < 2) return mistake;
  const made = evidence.flatMap(({ mistakes }) => mistakes);
  const support = (kind: string): number =>
    made.reduce((sum, { kinds }) => sum + (kinds.includes(kind) ? 1 / kinds.length : 0), 0);
  const doubt = (kind: string): number =>
    evidence.filter(({ refutes }) => refutes.includes(kind)).length;
  const ranked = mistake.kinds.toSorted((a, b) => support(b) - support(a) || doubt(a) - doubt(b));
  return { ...mistake, kinds: ranked.slice(0, 1) };
}
