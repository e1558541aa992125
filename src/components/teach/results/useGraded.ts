import useDocusaurusContext from '@docusaurus/useDocusaurusContext';
import { useEffect, useMemo, useState } from 'react';
import * as v from 'valibot';
import { idOf, type Assignment } from '../../../classroom/assignment';
import { gradeWork, Results } from '../../../classroom/grade';
import { workIdOf } from '../../../classroom/handIn';
import type { WorkRecord } from '../../../classroom/records';
import { checked } from '../../../stored/format';
import { note, read } from '../../ui/storage';

/** Milliseconds of grading between two paints. */
const SLICE = 80;

/** Only a cache. `grader` is a digest of the grading code, so a mended rule grades anew. */
const Cache = v.object({
  version: v.literal(1),
  grader: v.string(),
  marks: v.record(v.string(), v.nullable(Results)),
});

interface Graded {
  readonly works: readonly (Results & WorkRecord)[];
  readonly waiting: number;
}

/** Grades a few works at a time, so that hundreds do not freeze the page, and each only once. */
export function useGraded(assignment: Assignment, kept: readonly WorkRecord[]): Graded {
  const grader = String(useDocusaurusContext().siteConfig.customFields?.grader);
  const key = `grades:${idOf(assignment)}`;
  const [results, setResults] = useState(() => {
    const cache = read(key, checked(Cache));
    return cache?.grader === grader ? cache.marks : {};
  });
  const waiting = useMemo(
    () => kept.filter(({ code }) => !(workIdOf(code) in results)),
    [kept, results],
  );

  useEffect(() => {
    if (waiting.length === 0) return undefined;
    const timer = setTimeout(() => {
      const until = performance.now() + SLICE;
      const more = { ...results };
      for (const { code } of waiting) {
        more[workIdOf(code)] = v.parse(v.nullable(Results), gradeWork(assignment, code));
        if (performance.now() > until) break;
      }
      setResults(more);
      note(key, { version: 1, grader, marks: more });
    });
    return () => clearTimeout(timer);
  }, [assignment, grader, key, results, waiting]);

  const works = useMemo(
    () =>
      kept.flatMap((work) => {
        const own = results[workIdOf(work.code)];
        return own ? { ...work, ...own } : [];
      }),
    [kept, results],
  );
  return { works, waiting: waiting.length };
}
