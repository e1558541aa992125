import Link from '@docusaurus/Link';
import clsx from 'clsx';
import type { ReactNode } from 'react';
import { finalAddress } from '../../../practice/progress/course';
import { useMetTasks } from '../../views/course/useCourse';
import styles from './styles.module.css';

/** Four links for a student who has one evening. */
export function ShortPath(): ReactNode {
  const stops = {
    Конспект: '/summary',
    Приклад: '/lessons/example',
    'Репетиція контрольної': finalAddress(useMetTasks()),
    'Питання на захисті': '/defence',
  };
  return (
    <nav
      id="short-path"
      aria-label="Завтра контрольна"
      className={clsx(styles.short, 'screen-only')}
    >
      <strong>Завтра контрольна</strong>
      <ol>
        {Object.entries(stops).map(([text, to]) => (
          <li key={text}>
            <Link to={to}>{text}</Link>
          </li>
        ))}
      </ol>
    </nav>
  );
}
