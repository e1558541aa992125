import Link from '@docusaurus/Link';
import { useLocation } from '@docusaurus/router';
import type { ReactNode } from 'react';
import styles from './styles.module.css';
import { useCourse } from './useCourse';

const bare = (address: string): string => address.replace(/\/$/, '');

/** On a lesson's page, which has no sidebar: its name and, where there is room, all the others. */
export function LessonBar(): ReactNode {
  const { pathname } = useLocation();
  const lessons = useCourse();
  const open = lessons.find(({ address }) => bare(address) === bare(pathname));
  if (!open) return null;
  return (
    <div className={styles.bar}>
      <span>Урок {open.label}</span>
      {lessons.map(({ number, address, label, done }) => (
        <Link
          key={number}
          to={address}
          title={label}
          aria-label={`Урок ${label}${done ? ', пройдено' : ''}`}
          aria-current={number === open.number ? 'page' : undefined}
          data-done={done || undefined}
        >
          {number}
        </Link>
      ))}
    </div>
  );
}
