import { range } from 'd3';
import type { ReactNode } from 'react';
import type { Assignment } from '../../../classroom/assignment';
import { percentOf } from '../../../classroom/grade';
import type { RosterRow } from '../../../classroom/roster';
import { RunningTitle } from '../RunningTitle';
import styles from './styles.module.css';

interface Props {
  readonly assignment: Assignment;
  /** In the order of the class list. */
  readonly works: readonly RosterRow[];
  readonly onOpen: (code: string) => void;
}

export function ClassTable({ assignment, works, onOpen }: Props): ReactNode {
  const { count } = assignment;
  return (
    <table aria-label="Результати студентів">
      <thead>
        <RunningTitle assignment={assignment} columns={count > 1 ? count + 4 : 4} />
        <tr>
          <th scope="col">№</th>
          <th scope="col">Студент</th>
          {count > 1 &&
            range(1, count + 1).map((task) => (
              <th key={task} scope="col" className={styles.wide}>
                <small>Завд.</small> {task}
              </th>
            ))}
          <th scope="col">Бали</th>
          <th scope="col">%</th>
        </tr>
      </thead>
      <tbody>
        {works.map((work) => (
          <tr
            key={work.code}
            data-remarks={work.remarks.length > 0 || undefined}
            data-void={!work.stands || undefined}
          >
            <td>{work.number}</td>
            <th scope="row">
              <button type="button" aria-haspopup="dialog" onClick={() => onOpen(work.code)}>
                <bdi>{work.name}</bdi>
              </button>
              {work.remarks.map((remark) => (
                <small key={remark}>{remark}</small>
              ))}
              {work.hints > 0 && <small>підказок: {work.hints}</small>}
            </th>
            {count > 1 &&
              work.earnedByTask.map((points, at) => (
                <td key={at} className={styles.wide}>
                  {points}
                </td>
              ))}
            <td>
              {work.earned} із {work.possible}
            </td>
            <td data-full={(work.stands && percentOf(work) === 100) || undefined}>
              {percentOf(work)}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
