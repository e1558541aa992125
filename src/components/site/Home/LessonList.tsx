import Link from '@docusaurus/Link';
import { useDocsVersion } from '@docusaurus/plugin-content-docs/client';
import type { ReactNode } from 'react';
import { useLessonsDone } from '../../ui/storage/lessons';
import styles from './styles.module.css';

/** The lessons in the sidebar's order, with the finished ones ticked. */
export function LessonList(): ReactNode {
  const { docs, docsSidebars } = useDocsVersion();
  const done = useLessonsDone();
  const lessons = Object.values(docsSidebars)
    .flat()
    .flatMap((item) => (item.type === 'category' ? item.items : []))
    .flatMap((item) =>
      item.type === 'link' && item.docId?.startsWith('lessons/')
        ? [{ ...docs[item.docId], href: item.href }]
        : [],
    );

  return (
    <ol className={styles.lessons}>
      {lessons.map(({ id, title, description, href }) => (
        <li key={id} data-done={done.has(id) || undefined}>
          <Link to={href}>{title}</Link>
          <span>{description}</span>
          {done.has(id) && <span className="visually-hidden">Урок пройдено.</span>}
        </li>
      ))}
    </ol>
  );
}
