import { useState, type ReactNode } from 'react';
import type { Attempt } from '../../practice/attempt';
import type { PracticeMode } from '../../practice/taskId';
import type { AnsweredTurn } from '../../practice/turns';
import { predecessorField, weightField } from '../../practice/turns/fields';
import type { Task } from '../../practice/variants';
import { WORKED } from '../../practice/wording/tasks';
import { counted } from '../../text/plural';
import { Card, Notice, Stack } from '../ui/controls';
import { RichText } from '../ui/RichText';
import { ReliefTable } from '../views/tables/ReliefTable';
import { Findings } from './Findings';
import { StepPair } from './forms/SpotForm';
import { NextTask } from './NextTask';
import styles from './styles.module.css';
import { TaskPicture } from './TaskPicture';

interface Props {
  readonly task: Task;
  readonly mode: PracticeMode;
  readonly done: readonly AnsweredTurn[];
  readonly attempt: Attempt;
}

/** The result of a finished task, and each of its answers gone over. */
export function Review({ task, mode, done, attempt }: Props): ReactNode {
  const mistakes = done.flatMap(({ findings }) => findings).length;

  function summary(): string {
    if (mode === 'training') {
      return `Виправлено помилок: ${attempt.slips}. Відкрито підказок: ${attempt.hintsTaken}.`;
    }
    return `Правильних відповідей: ${done.filter(({ findings }) => findings.length === 0).length} із ${done.length}.`;
  }

  return (
    <>
      <Card aria-label="Результат">
        <Stack>
          <h2 tabIndex={-1}>
            {mistakes === 0
              ? 'Завдання розв’язано'
              : `У розв’язанні ${counted(mistakes, ['помилка', 'помилки', 'помилок'])}`}
          </h2>
          <Notice tone={mistakes === 0 ? 'good' : 'warning'}>{summary()}</Notice>
          <div>
            {done.map((answered, at) => (
              <ReviewedTurn
                key={at}
                task={task}
                answered={answered}
                startsOpen={done.length === 1 || answered.findings.length > 0}
              />
            ))}
          </div>
        </Stack>
      </Card>
      <NextTask />
    </>
  );
}

interface TurnProps {
  readonly task: Task;
  readonly answered: AnsweredTurn;
  readonly startsOpen: boolean;
}

function ReviewedTurn({
  task,
  answered: { turn, answer, findings },
  startsOpen,
}: TurnProps): ReactNode {
  const [open, setOpen] = useState(startsOpen);
  const typed = turn.form === 'table';
  return (
    <details
      className={styles.reviewed}
      open={open}
      data-wrong={findings.length > 0 || undefined}
      onToggle={(event) => setOpen(event.currentTarget.open)}
    >
      <summary>
        {turn.title} — {findings.length > 0 ? 'є помилка' : 'правильно'}
      </summary>
      {open && (
        <div className={styles.columns}>
          <div className={styles.still}>
            <TaskPicture task={task} turn={turn} answer={answer} findings={findings} />
          </div>
          <div>
            {task.type === 'mistake' && (
              <StepPair task={task} step={turn.solution.step} place={turn.solution.place} />
            )}
            {turn.table && (
              <ReliefTable
                caption={typed ? 'Ваша таблиця' : 'Таблиця, з якою ви працювали'}
                table={turn.table}
                noWeight="999"
                current={answer.vertex ?? turn.marks.current}
                targets={findings.flatMap((each) =>
                  each.about === 'row' ? [each.given.vertex] : [],
                )}
                cell={
                  typed
                    ? ({ vertex }, column) =>
                        answer[(column === 'weight' ? weightField : predecessorField)(vertex)]
                    : undefined
                }
              />
            )}
            <Findings findings={findings} />
            <Notice>
              <RichText
                text={
                  findings.length === 0 && turn.recovers?.(answer) ? WORKED.recovery : turn.worked
                }
              />
            </Notice>
          </div>
        </div>
      )}
    </details>
  );
}
