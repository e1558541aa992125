import useDocusaurusContext from '@docusaurus/useDocusaurusContext';
import { useEffect, useMemo, useState } from 'react';
import * as v from 'valibot';
import { idOf, type Assignment } from '../../../classroom/assignment';
import { gradeWork, Results, type Grade } from '../../../classroom/grade';
import { read, update } from '../../ui/storage';

/** Milliseconds of grading between two paints. */
const SLICE = 80;

/** Only a cache. `grader` is a digest of the code that gave the marks, so a mended rule grades anew. */
const Cache = v.object({
  version: v.literal(1),
  grader: v.string(),
  marks: v.record(v.string(), v.nullable(Results)),
});

/** A work's number and checksum. */
const keyOf = (code: string): string => `${code.split('.', 2)[1]}.${code.slice(-6)}`;

interface Graded {
  readonly works: readonly Grade[];
  readonly waiting: number;
}

/** Grades a few works at a time, so that a lecture's worth does not freeze the page, and only once. */
export function useGraded(assignment: Assignment, codes: readonly string[]): Graded {
  const grader = String(useDocusaurusContext().siteConfig.customFields?.grader);
  const key = `grades:${idOf(assignment)}`;
  const [marks, setMarks] = useState(() => {
    const cache = read(key, Cache);
    return cache?.grader === grader ? cache.marks : {};
  });
  const waiting = useMemo(() => codes.filter((code) => !(keyOf(code) in marks)), [codes, marks]);

  useEffect(() => {
    if (waiting.length === 0) return undefined;
    const timer = setTimeout(() => {
      const until = performance.now() + SLICE;
      const more = { ...marks };
      for (const code of waiting) {
        more[keyOf(code)] = v.parse(v.nullable(Results), gradeWork(assignment, code));
        if (performance.now() > until) break;
      }
      setMarks(more);
      update(key, Cache, () => ({ version: 1 as const, grader, marks: more }));
    });
    return () => clearTimeout(timer);
  }, [assignment, grader, key, marks, waiting]);

  const works = useMemo(
    () =>
      codes.flatMap((code) => {
        const own = marks[keyOf(code)];
        return own ? { ...own, code } : [];
      }),
    [codes, marks],
  );
  return { works, waiting: waiting.length };
}
