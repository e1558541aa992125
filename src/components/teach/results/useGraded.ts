import { useEffect, useMemo, useState } from 'react';
import type { Assignment } from '../../../classroom/assignment';
import { gradeWork, type GradedWork } from '../../../classroom/classTable';

/** Milliseconds of grading between two paints. */
const SLICE = 120;

interface Graded {
  /** In the order of the class list. */
  readonly works: readonly GradedWork[];
  readonly waiting: number;
}

/** Grades a few works at a time, so that a lecture's worth does not freeze the page. */
export function useGraded(assignment: Assignment, codes: readonly string[]): Graded {
  const [graded, setGraded] = useState<ReadonlyMap<string, GradedWork | null>>(new Map());
  const waiting = useMemo(() => codes.filter((code) => !graded.has(code)), [codes, graded]);

  useEffect(() => {
    if (waiting.length === 0) return undefined;
    const timer = setTimeout(() => {
      const until = performance.now() + SLICE;
      const more = new Map(graded);
      for (const code of waiting) {
        more.set(code, gradeWork(assignment, code));
        if (performance.now() > until) break;
      }
      setGraded(more);
    });
    return () => clearTimeout(timer);
  }, [assignment, graded, waiting]);

  const works = useMemo(
    () => codes.flatMap((code) => graded.get(code) ?? []).sort((a, b) => a.number - b.number),
    [codes, graded],
  );
  return { works, waiting: waiting.length };
}
