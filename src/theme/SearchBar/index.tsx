import ErrorBoundary from '@docusaurus/ErrorBoundary';
import { lazy, Suspense, useState, type ReactNode } from 'react';
import { IconButton, Notice } from '../../components/ui/controls';
import styles from './styles.module.css';

const loadDialog = (): ReturnType<typeof lazy> =>
  lazy(() => import('../../components/site/Search'));

/** Only a button: the search's code and its index load when it is pressed. */
export default function SearchBar(): ReactNode {
  // Made anew for each opening, so that a failed download is tried again.
  const [opened, setOpened] = useState<{
    Dialog: ReturnType<typeof loadDialog>;
    count: number;
  } | null>(null);
  return (
    <>
      <IconButton
        className={styles.button}
        label="Пошук"
        icon="M10.5 4a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13M15.5 15.5 21 21"
        onClick={() => setOpened({ Dialog: loadDialog(), count: (opened?.count ?? 0) + 1 })}
      />
      {opened && (
        <ErrorBoundary
          key={opened.count}
          fallback={() => (
            <Notice
              tone="bad"
              role="alert"
              className={styles.failure}
              onClick={() => setOpened(null)}
            >
              Пошук не завантажився. Перевірте зв’язок і натисніть ще раз.
            </Notice>
          )}
        >
          <Suspense>
            <opened.Dialog />
          </Suspense>
        </ErrorBoundary>
      )}
    </>
  );
}
