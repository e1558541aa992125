import { range, sum } from 'd3';
import { memo, type ReactNode } from 'react';
import { percentOf, type GradedWork } from '../../../classroom/classTable';
import styles from './styles.module.css';

interface Props {
  readonly count: number;
  /** In the order of the class list. */
  readonly works: readonly GradedWork[];
  readonly onOpen: (work: GradedWork) => void;
}

export function ClassTable({ count, works, onOpen }: Props): ReactNode {
  return (
    <table aria-label="Результати студентів">
      <thead>
        <tr>
          <th scope="col">№</th>
          <th scope="col">Студент</th>
          {count > 1 &&
            range(1, count + 1).map((task) => (
              <th key={task} scope="col" className={styles.wide}>
                Завдання {task}
              </th>
            ))}
          <th scope="col">Бали</th>
          <th scope="col">%</th>
        </tr>
      </thead>
      <tbody>
        {works.map((work, at) => (
          <WorkRow
            key={work.code}
            work={work}
            isShared={[works[at - 1], works[at + 1]].some(
              (other?: GradedWork) => other?.number === work.number,
            )}
            onOpen={onOpen}
          />
        ))}
      </tbody>
    </table>
  );
}

interface RowProps extends Pick<Props, 'onOpen'> {
  readonly work: GradedWork;
  /** Another work has the same number. */
  readonly isShared: boolean;
}

const WorkRow = memo(function WorkRow({ work, isShared, onOpen }: RowProps): ReactNode {
  const { number, name, tasks, earned, possible } = work;
  const hints = sum(tasks, ({ score }) => score.hints);
  const percent = percentOf(work);
  return (
    <tr data-shared={isShared || undefined}>
      <td>{number}</td>
      <th scope="row">
        <button type="button" aria-haspopup="dialog" onClick={() => onOpen(work)}>
          <bdi>{name}</bdi>
        </button>
        {isShared && <small>під цим номером кілька робіт</small>}
        {tasks.some(({ story }) => story.next) && <small>роботу не завершено</small>}
        {hints > 0 && <small>підказок: {hints}</small>}
      </th>
      {tasks.length > 1 &&
        tasks.map(({ score }, at) => (
          <td key={at} className={styles.wide}>
            {score.earned}
          </td>
        ))}
      <td>
        {earned} із {possible}
      </td>
      <td data-full={percent === 100 || undefined}>{percent}</td>
    </tr>
  );
});
