import { useLocation } from '@docusaurus/router';
import type { ReactNode } from 'react';
import { Dots } from './Dots';
import styles from './styles.module.css';
import { useCourse } from './useCourse';

const bare = (address: string): string => address.replace(/\/$/, '');

/** On a lesson's page: how many of its checks are done. It leads to the first that is not. */
export function LessonBar(): ReactNode {
  const { pathname } = useLocation();
  const lesson = useCourse().find(({ address }) => bare(address) === bare(pathname));
  if (!lesson) return null;
  const { number, checks, solved, resume } = lesson;
  return (
    <a className={styles.bar} href={resume ?? '#recap'}>
      <span>
        Урок {number} · вправи {solved.length} із {checks.length}
      </span>
      <Dots done={checks.map((id) => solved.includes(id))} />
    </a>
  );
}
