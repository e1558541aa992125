import { mean } from 'd3';
import { useMemo, useState, type ReactNode } from 'react';
import type { Assignment } from '../../../classroom/assignment';
import { toClassCsv } from '../../../classroom/classTable';
import { gradeWork, percentOf } from '../../../classroom/grade';
import { classSize, missingFrom, rosterOf } from '../../../classroom/roster';
import { fileName, rangesOf, titleOf } from '../../../classroom/wording';
import { Button, Card, Disclosure, Hint, Notice, Row, Stack } from '../../ui/controls';
import { useDownload } from '../../ui/transfer';
import { decideWorks, mendWorks, useWorks, type Decision } from '../works';
import { ClassTable } from './ClassTable';
import { CommonMistakes } from './CommonMistakes';
import { SaveCopy } from './SaveCopy';
import styles from './styles.module.css';
import { useGraded } from './useGraded';
import { WorkActions } from './WorkActions';
import { WorkView } from './WorkView';

export function ClassView({ assignment }: { readonly assignment: Assignment }): ReactNode {
  const kept = useWorks(assignment);
  const { works, waiting } = useGraded(assignment, kept.works);
  const roster = useMemo(() => rosterOf(works), [works]);
  const [openCode, setOpenCode] = useState<string | null>(null);
  const [download, help] = useDownload();
  const review = useMemo(
    () => (openCode === null ? null : gradeWork(assignment, openCode)),
    [assignment, openCode],
  );
  if (kept.works.length + kept.damaged.length === 0) return null;
  const { students } = assignment;
  const opened = roster.find(({ code }) => code === openCode);
  const standing = roster.filter(({ stands }) => stands);
  const removed = works.filter((work) => work.removed);
  const remarked = roster.filter(({ remarks }) => remarks.length > 0).map(({ number }) => number);
  const missing = missingFrom(roster, students);
  const size = classSize(roster, students);
  const numbers = size - missing.length;
  const sharesNumbers = numbers < standing.length;
  const uncopied = kept.works.filter(({ copied }) => !copied).length;

  function decide(codes: readonly string[], decision: Decision): void {
    decideWorks(assignment, codes, decision);
    setOpenCode(null);
  }

  function saveCsv(): void {
    download(toClassCsv(assignment, roster), fileName(`результати ${titleOf(assignment)}`, 'csv'));
  }

  return (
    <>
      {waiting === 0 && <CommonMistakes works={standing} />}
      <Card aria-label="Таблиця групи" className={styles.table}>
        {waiting > 0 ? (
          <label>
            Перевіряємо роботи…{' '}
            <progress max={kept.works.length} value={kept.works.length - waiting} />
          </label>
        ) : (
          <Stack>
            <h2>
              Здано робіт: {standing.length}
              {!sharesNumbers && ` із ${size}`}
            </h2>
            {kept.damaged.length > 0 && (
              <Notice tone="warning" role="alert">
                <p>
                  Запис робіт у цьому браузері пошкоджено. У таблиці — усі, що вціліли. Щоб
                  повернути решту, додайте ще раз чат, листи або копію завдання.
                </p>
                <Button onClick={() => mendWorks(assignment, kept)}>Зрозуміло</Button>
              </Notice>
            )}
            <p>
              {standing.length > 0 &&
                `Середній результат — ${Math.round(mean(standing, percentOf) ?? 0)}\u00a0%.`}
              {sharesNumbers && ` Номерів, під якими є роботи: ${numbers} із ${size}.`}
              {missing.length > 0 && ` Немає робіт: №\u00a0${rangesOf(missing)}.`}
              {remarked.length > 0 &&
                ` Перегляньте примітки: №\u00a0${rangesOf([...new Set(remarked)])}.`}
            </p>
            {sharesNumbers && (
              <Hint className="screen-only">
                Якщо під одним номером та сама людина, натисніть на її ім’я, а тоді — «Дії з
                роботою».
              </Hint>
            )}
            <Row className="screen-only">
              <Button onClick={saveCsv}>Зберегти для Excel</Button>
              <SaveCopy assignments={[assignment]} download={download}>
                Зберегти копію завдання
              </SaveCopy>
            </Row>
            {help}
            <Hint className="screen-only">
              <strong>
                {uncopied > 0
                  ? `Робіт, яких ще немає в жодній копії: ${uncopied}.`
                  : 'Усі роботи є у збереженій копії.'}
              </strong>{' '}
              Safari стирає роботи після семи днів без відвідин сайту. Додайте копію тут, і завдання
              повернеться з усіма роботами.
            </Hint>
            <ClassTable assignment={assignment} works={roster} onOpen={setOpenCode} />
            {removed.length > 0 && (
              <Disclosure summary={`Вилучені роботи: ${removed.length}`}>
                {removed.map((work) => (
                  <Row key={work.code} className={styles.removed}>
                    <span>
                      №&nbsp;{work.number}. <bdi>{work.name}</bdi>: {work.earned} із {work.possible}
                    </span>
                    <Button onClick={() => decide([work.code], { removed: false })}>
                      Повернути
                    </Button>
                  </Row>
                ))}
              </Disclosure>
            )}
          </Stack>
        )}
      </Card>
      {opened && review && (
        <WorkView work={review} onClose={() => setOpenCode(null)}>
          <WorkActions work={opened} roster={roster} onDecide={decide} />
        </WorkView>
      )}
    </>
  );
}
