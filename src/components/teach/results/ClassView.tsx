import { mean } from 'd3';
import { useState, type ReactNode } from 'react';
import type { Assignment } from '../../../classroom/assignment';
import { toClassCsv } from '../../../classroom/classTable';
import { gradeWork, percentOf, type GradedWork } from '../../../classroom/grade';
import { classSize, missingFrom, rosterOf } from '../../../classroom/roster';
import { fileName, rangesOf, titleOf } from '../../../classroom/wording';
import { Button, Card, Row, Stack } from '../../ui/controls';
import { download } from '../../ui/transfer';
import { changeWorks, useWorks } from '../records';
import { ClassTable } from './ClassTable';
import { CommonMistakes } from './CommonMistakes';
import styles from './styles.module.css';
import { useGraded } from './useGraded';
import { WorkView } from './WorkView';

export function ClassView({ assignment }: { readonly assignment: Assignment }): ReactNode {
  const codes = useWorks(assignment);
  const { works, waiting } = useGraded(assignment, codes);
  const [opened, setOpened] = useState<GradedWork | null>(null);
  if (codes.length === 0) return null;
  const { students } = assignment;
  const entries = rosterOf(works);
  const standing = entries.filter(({ stands }) => stands);
  const marked = entries.filter(({ remarks }) => remarks.length > 0).map(({ number }) => number);
  const missing = missingFrom(works, students);

  function save(): void {
    const csv = new Blob([toClassCsv(assignment, entries)], { type: 'text/csv' });
    download(csv, fileName(`результати ${titleOf(assignment)}`, 'csv'));
  }

  function remove({ code, name }: GradedWork): void {
    if (!confirm(`Вилучити з таблиці роботу: ${name}?`)) return;
    changeWorks(assignment, (kept) => kept.filter((each) => each !== code));
    setOpened(null);
  }

  return (
    <>
      {waiting === 0 && <CommonMistakes works={standing} />}
      <Card aria-label="Таблиця групи" className={styles.table}>
        <Stack>
          {waiting > 0 ? (
            <label>
              Перевіряємо роботи… <progress max={codes.length} value={codes.length - waiting} />
            </label>
          ) : (
            <>
              <h2>
                Здано робіт: {standing.length} із {classSize(works, students)}
              </h2>
              <p>
                Середній результат — {Math.round(mean(standing, percentOf) ?? 0)}&nbsp;%.
                {missing.length > 0 && ` Немає робіт: №\u00a0${rangesOf(missing)}.`}
                {marked.length > 0 &&
                  ` Перегляньте примітки: №\u00a0${rangesOf([...new Set(marked)])}.`}
              </p>
            </>
          )}
          <Row className="screen-only">
            <Button disabled={waiting > 0} onClick={save}>
              Зберегти для Excel
            </Button>
          </Row>
          {waiting === 0 && (
            <ClassTable
              count={assignment.count}
              works={entries}
              onOpen={(code) => setOpened(gradeWork(assignment, code))}
            />
          )}
        </Stack>
      </Card>
      {opened && (
        <WorkView work={opened} onClose={() => setOpened(null)} onRemove={() => remove(opened)} />
      )}
    </>
  );
}
