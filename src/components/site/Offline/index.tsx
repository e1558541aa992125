import useBaseUrl from '@docusaurus/useBaseUrl';
import clsx from 'clsx';
import { useEffect, useSyncExternalStore, type ReactNode } from 'react';
import { Button, Row } from '../../ui/controls';
import styles from './styles.module.css';
import {
  acceptUpdate,
  dismissNews,
  NOT_READY,
  offlineState,
  subscribe,
  watchOffline,
} from './watch';

const READY = 'Сайт збережено: він працює й без інтернету.';
const NEWS_LASTS = 5000;

/** The footer's line on offline use, and the passing messages about it. */
export function OfflineStatus(): ReactNode {
  const workerAddress = useBaseUrl('sw.js');
  const { ready, news } = useSyncExternalStore(subscribe, offlineState, () => NOT_READY);

  // A browser may refuse the worker; the footer then promises nothing.
  useEffect(() => void watchOffline(workerAddress).catch(() => undefined), [workerAddress]);
  useEffect(() => {
    if (news !== 'ready') return undefined;
    const timer = setTimeout(dismissNews, NEWS_LASTS);
    return () => clearTimeout(timer);
  }, [news]);

  return (
    <>
      <div className={styles.line}>{ready && READY}</div>
      <div role="status">
        {news === 'ready' && (
          <div className={clsx(styles.toast, styles.passing)}>✓ Готово до роботи офлайн</div>
        )}
        {news === 'update' && (
          <Row className={styles.toast}>
            <span>Є нова версія сайту. Ваші відповіді й мережі збережуться.</span>
            <Button primary onClick={acceptUpdate}>
              Оновити
            </Button>
            <Button onClick={dismissNews}>Пізніше</Button>
          </Row>
        )}
      </div>
    </>
  );
}
