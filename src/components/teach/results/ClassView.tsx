import { mean } from 'd3';
import { useState, type ReactNode } from 'react';
import type { Assignment } from '../../../classroom/assignment';
import { missingFrom, percentOf, toClassCsv, type GradedWork } from '../../../classroom/classTable';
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
  const missing = missingFrom(works, students);

  function save(): void {
    const csv = new Blob([toClassCsv(assignment, works)], { type: 'text/csv' });
    download(csv, fileName(`результати ${titleOf(assignment)}`, 'csv'));
  }

  function remove({ code, name }: GradedWork): void {
    if (!confirm(`Вилучити з таблиці роботу: ${name}?`)) return;
    changeWorks(assignment, (kept) => kept.filter((each) => each !== code));
    setOpened(null);
  }

  return (
    <>
      {waiting === 0 && <CommonMistakes works={works} />}
      <Card aria-label="Таблиця групи" className={styles.table}>
        <Stack>
          {waiting > 0 ? (
            <label>
              Перевіряємо роботи… <progress max={codes.length} value={codes.length - waiting} />
            </label>
          ) : (
            <>
              <h2>
                Здано робіт: {students - missing.length} із {students}
              </h2>
              <p>
                Середній результат — {Math.round(mean(works, percentOf) ?? 0)}&nbsp;%.
                {missing.length > 0 && ` Немає робіт: №\u00a0${rangesOf(missing)}.`}
              </p>
            </>
          )}
          <Row className="screen-only">
            <Button disabled={waiting > 0} onClick={save}>
              Зберегти для Excel
            </Button>
          </Row>
          <ClassTable count={assignment.count} works={works} onOpen={setOpened} />
        </Stack>
      </Card>
      {opened && (
        <WorkView work={opened} onClose={() => setOpened(null)} onRemove={() => remove(opened)} />
      )}
    </>
  );
}
