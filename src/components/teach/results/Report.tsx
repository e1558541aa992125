import { sum } from 'd3';
import type { ReactNode } from 'react';
import { idOf, type Assignment } from '../../../classroom/assignment';
import { titleOf } from '../../../classroom/wording';
import { Button, Notice } from '../../ui/controls';
import { Message } from '../../ui/Update';
import { choose } from '../assignments';
import styles from './styles.module.css';
import type { Intake } from './takeIn';

interface Props {
  readonly intake: Intake;
  readonly chosen: Assignment | null;
}

/** What an intake found. It is green only if nothing is left to look at. */
export function Report({ intake, chosen }: Props): ReactNode {
  const { batches, letters, found, damaged, problems, invitations } = intake;
  const repeated = sum(batches, (batch) => batch.repeated);
  const removed = sum(batches, (batch) => batch.removed);
  const isGood =
    problems.length + invitations.length + sum(batches, ({ unsaved }) => unsaved) === 0 &&
    batches.some(({ added }) => added > 0);
  return (
    <>
      {found + letters + batches.length > 0 && (
        <Notice tone={isGood ? 'good' : undefined} tabIndex={0}>
          {letters > 0 && `Прочитано листів: ${letters}. `}
          Знайдено робіт: {found}.{repeated > 0 && ` Із них уже були в таблиці: ${repeated}.`}
          {removed > 0 &&
            ` Із них ви раніше вилучили: ${removed}; повернути їх можна під таблицею.`}
          {damaged > 0 && ` Пошкоджених: ${damaged}.`}
          {batches.map(({ assignment, added, unsaved, notes }) => (
            <div key={idOf(assignment)} className={styles.batch}>
              «{titleOf(assignment)}». Додано робіт: {added}.{' '}
              {unsaved > 0 && `Перевірено, але не збережено робіт: ${unsaved}. `}
              {notes.join(' ')}
              {idOf(assignment) !== (chosen && idOf(chosen)) && (
                <Button onClick={() => choose(assignment)}>Показати таблицю</Button>
              )}
            </div>
          ))}
          {invitations.map((where, at) => (
            <div key={at} className={styles.batch}>
              {where}: лише посилання на завдання.
            </div>
          ))}
        </Notice>
      )}
      {problems.length > 0 && (
        <Notice tone="warning" tabIndex={0}>
          <ul>
            {problems.map((problem, at) => (
              <li key={at}>
                <Message text={problem} />
              </li>
            ))}
          </ul>
        </Notice>
      )}
    </>
  );
}
