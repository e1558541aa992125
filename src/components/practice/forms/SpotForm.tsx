import type { ReactNode } from 'react';
import type { FormProps } from '.';
import { CHOICE_PLACE } from '../../../practice/turns/spotTurns';
import type { TaskOf } from '../../../practice/variants';
import { shownSteps } from '../../../practice/worked';
import { RadioGroup } from '../../ui/controls';
import { StepTable } from '../../views/tables/StepTable';
import styles from '../styles.module.css';

interface PairProps {
  readonly task: TaskOf<'mistake'>;
  readonly step: string;
  readonly place?: string;
}

/** A step of the flawed solution beside the one before it. */
export function StepPair({ task, step, place = '' }: PairProps): ReactNode {
  const steps = shownSteps(task);
  const at = steps.findIndex((each) => each.step > 0 && String(each.step) === step);
  const [before, after] = steps.slice(Math.max(at, 1) - 1);
  return (
    <div className={styles.pair}>
      <StepTable {...before} />
      <StepTable {...after} before={before.table} targets={[place]} />
    </div>
  );
}

export function SpotForm({ task, answer, problems, onAnswer }: FormProps): ReactNode {
  if (task.type !== 'mistake') return null;
  const rows = task.work[0].table.map(({ vertex }) => [vertex, vertex] as const);
  return (
    <>
      <RadioGroup
        legend="Крок"
        value={answer.step}
        options={task.work.map((_, at) => [String(at + 1), String(at + 1)])}
        problem={problems.step}
        onChange={(step) => onAnswer({ step })}
      />
      <StepPair task={task} step={answer.step} place={answer.place} />
      <RadioGroup
        legend="Де на цьому кроці помилка: у виборі вершини чи в котромусь рядку?"
        value={answer.place}
        options={[[CHOICE_PLACE, 'У виборі вершини'], ...rows]}
        problem={problems.place}
        onChange={(place) => onAnswer({ ...answer, place })}
      />
    </>
  );
}
