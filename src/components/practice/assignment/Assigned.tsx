import Head from '@docusaurus/Head';
import { useEffect, useState, type ReactNode } from 'react';
import * as v from 'valibot';
import { ADDRESSES, idOf, type Assignment } from '../../../classroom/assignment';
import type { Student } from '../../../classroom/handIn';
import type { Seat } from '../../../classroom/records';
import { openStudent } from '../../../stored/classroom';
import { personOf } from '../../../classroom/roster';
import { answersGroup, seated, seatKey, seatsIn } from '../../../classroom/seats';
import { summaryOf, titleOf } from '../../../classroom/wording';
import { Button, Row } from '../../ui/controls';
import { keysUnder, StorageWarning, update, useStored } from '../../ui/storage';
import { useTabState } from '../../ui/storage/useTabState';
import { StudentForm } from './StudentForm';
import { StudentTasks } from './StudentTasks';
import styles from './styles.module.css';
import { WhoseWork } from './WhoseWork';

const Taken = v.nullable(v.string());

/** A teacher's assignment: who the student is, then their tasks. */
export function Assigned({ assignment }: { readonly assignment: Assignment }): ReactNode {
  const key = `student:${idOf(assignment)}`;
  const seats = seatsIn(useStored(key, openStudent));
  // Each tab keeps its own student, and an address from the history or a chat names none.
  const [taken, setTaken] = useTabState(key, Taken, null, 'assignment');
  // Whoever comes back through the site's menu may be another student.
  useEffect(() => {
    return () => setTaken(null);
  }, [setTaken]);
  const student = seats.find((seat) => seatKey(seat) === taken);
  const [form, setForm] = useState<'fresh' | 'edit' | null>(null);
  /** A changed name or number that would take over answers given under another name. */
  const [moving, setMoving] = useState<Student | null>(null);
  const edited = form === 'edit' ? student : undefined;
  const title = titleOf(assignment);
  const begunUnder = ({ number }: Student): Seat[] =>
    seats.filter(
      (seat) => seat.number === number && keysUnder(answersGroup(assignment, seat)).length > 0,
    );

  function sit(entered: Student, own?: Seat): void {
    const address = ADDRESSES.student(assignment);
    const record = update(key, openStudent, (old) => {
      const [seat, ...others] = seated(seatsIn(old), entered, own);
      return { version: 1 as const, ...seat, others, title, address };
    });
    setTaken(seatKey(record));
    setForm(null);
    setMoving(null);
  }

  function enter(entered: Student): void {
    const isKnown = seats.map(personOf).includes(personOf(entered));
    if (edited && !isKnown && begunUnder(entered).length > 0) setMoving(entered);
    else sit(entered, edited);
  }

  const heading = (
    <>
      <Head>
        <title>{title}</title>
      </Head>
      <h1>{title}</h1>
      <p>{summaryOf(assignment)}</p>
      <StorageWarning />
    </>
  );

  if (student && !form) {
    return (
      <StudentTasks assignment={assignment} student={student}>
        {heading}
        <Row className={styles.student}>
          <strong>
            №&nbsp;{student.number}. {student.name}
          </strong>
          <Row>
            <Button aria-label="Змінити ім’я або номер" onClick={() => setForm('edit')}>
              Змінити
            </Button>
            <Button onClick={() => setTaken(null)}>Це не я</Button>
          </Row>
        </Row>
      </StudentTasks>
    );
  }
  return (
    <div className={styles.page}>
      {heading}
      {moving ? (
        <WhoseWork
          seats={begunUnder(moving)}
          newName={moving.name}
          onChoose={(seat) => sit(moving, seat)}
          onFresh={() => sit(moving)}
        />
      ) : (form ?? seats.length === 0) ? (
        <StudentForm
          students={assignment.students}
          known={edited}
          onEnter={enter}
          onCancel={form ? () => setForm(null) : undefined}
        />
      ) : (
        <WhoseWork seats={seats} onChoose={sit} onFresh={() => setForm('fresh')} />
      )}
    </div>
  );
}
