import type { Finding, MistakeKind } from './grading/findings';

/** What one answer shows of a student's habits. */
export interface Evidence {
  readonly findings: readonly Finding[];
  /** Habits that would have given another answer. */
  readonly refutes: readonly MistakeKind[];
}

/**
 * Leaves a finding that fits several mistakes with one: the one that the student's other slips fit
 * best, and of those the one that their other answers speak against least.
 */
export function settle(finding: Finding, evidence: readonly Evidence[]): Finding {
  if (finding.causes.length < 2) return finding;
  const slips = evidence.flatMap(({ findings }) => findings);
  const support = (kind: MistakeKind): number =>
    slips.reduce((sum, { causes }) => sum + (causes.includes(kind) ? 1 / causes.length : 0), 0);
  const doubt = (kind: MistakeKind): number =>
    evidence.filter(({ refutes }) => refutes.includes(kind)).length;
  const ranked = finding.causes.toSorted((a, b) => support(b) - support(a) || doubt(a) - doubt(b));
  return { ...finding, causes: ranked.slice(0, 1) };
}
