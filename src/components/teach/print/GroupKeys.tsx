import clsx from 'clsx';
import { groups } from 'd3';
import type { ReactNode } from 'react';
import { legendOf } from '../../../practice/tasks/words';
import { kindOf } from '../../../practice/tasks';
import { RunningTitle } from '../RunningTitle';
import type { Handout } from './Sheet';
import styles from './styles.module.css';

/** A table for each kind of task, and a row for each variant. */
export function GroupKeys({ handouts }: { readonly handouts: readonly Handout[] }): ReactNode {
  const rows = handouts.map((handout) => ({ ...handout, ...handout.task.key() }));
  const tables = groups(rows, ({ task, cells }) => `${task.id.kind} ${cells.length}`);
  return tables.map(([key, ofKind]) => {
    const [{ task, assignment, student, cells, note }] = ofKind;
    const { kind, size, variant, version } = task.id;
    const title = `Відповіді. ${kindOf(kind).title}: ${variant === null ? 'власна мережа' : `${size}\u00a0вершин`}${version ? `, редакція\u00a0${version}` : ''}`;
    return (
      <article key={key} className={clsx(styles.sheet, styles.group)}>
        <h2>{title}</h2>
        <p>
          {note} {legendOf(task)}
        </p>
        <div className={styles.brief} role="region" aria-label={title} tabIndex={0}>
          <table>
            <thead>
              {assignment && <RunningTitle assignment={assignment} columns={cells.length + 2} />}
              <tr>
                {student && <th scope="col">№</th>}
                <th scope="col">{variant === null ? 'Початок' : 'Варіант'}</th>
                {cells.map(([heading]) => (
                  <th key={heading} scope="col">
                    {heading}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {ofKind.map((row, at) => (
                <tr key={at}>
                  {row.student && <th scope="row">{row.student}</th>}
                  <th scope="row">{row.task.id.variant ?? row.task.setup.source}</th>
                  {row.cells.map(([heading, answer]) => (
                    <td key={heading}>{answer}</td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      </article>
    );
  });
}
