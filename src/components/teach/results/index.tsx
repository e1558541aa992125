import type { ReactNode } from 'react';
import { idOf, type Assignment } from '../../../classroom/assignment';
import { datedTitleOf, summaryOf, titleOf } from '../../../classroom/wording';
import { Button, Hint, Select } from '../../ui/controls';
import { forgetAssignment, useAssignments } from '../records';
import { ClassView } from './ClassView';
import { Inbox } from './Inbox';
import styles from './styles.module.css';

interface Props {
  /** The assignment in the address. It may be a form that was never set. */
  readonly chosen: Assignment | null;
  readonly onChoose: (assignment: Assignment) => void;
  readonly text: string;
  readonly onText: (text: string) => void;
}

function forget(assignment: Assignment): void {
  if (
    confirm(`Вилучити з цього браузера «${titleOf(assignment)}» разом з усіма зібраними роботами?`)
  ) {
    forgetAssignment(assignment);
  }
}

export function Results({ chosen, onChoose, text, onText }: Props): ReactNode {
  const kept = useAssignments();
  const all = [...kept.values()];
  const shown = (chosen && kept.get(idOf(chosen))) ?? all.at(0);
  const known = [shown ?? [], all, chosen ?? []].flat();
  const labelOf = (one: Assignment): string =>
    all.some((other) => other !== one && titleOf(other) === titleOf(one))
      ? datedTitleOf(one)
      : titleOf(one);
  return (
    <>
      {shown && (
        <div className={styles.heading}>
          {all.length > 1 ? (
            <Select
              label="Завдання"
              value={idOf(shown)}
              options={[...kept].map(([id, each]) => [id, labelOf(each)])}
              onChange={(id) => onChoose(kept.get(id) ?? shown)}
            />
          ) : (
            <strong>{titleOf(shown)}</strong>
          )}
          <Hint>{summaryOf(shown)}</Hint>
        </div>
      )}
      <div className={styles.results}>
        <Inbox known={known} onChoose={onChoose} text={text} onText={onText} />
        {shown && <ClassView key={idOf(shown)} assignment={shown} />}
      </div>
      {shown && (
        <Button className="screen-only" onClick={() => forget(shown)}>
          Вилучити завдання
        </Button>
      )}
    </>
  );
}
