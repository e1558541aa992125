import useBaseUrl from '@docusaurus/useBaseUrl';
import clsx from 'clsx';
import { useEffect, useSyncExternalStore, type ReactNode } from 'react';
import { Button, Row } from '../../ui/controls';
import { takeUpdate } from '../../ui/Update';
import styles from './styles.module.css';
import { dismissNews, NO_COPY, offline, watchOffline } from './watch';

const COPY = {
  none: '',
  ready: 'Сайт збережено: він працює й без інтернету.',
  failed: 'Браузер не зміг зберегти сайт, тож поки що для нього потрібен інтернет.',
};
const NEWS_LASTS = 5000;

/** The footer's line on offline use, and the passing messages about it. */
export function OfflineStatus(): ReactNode {
  const workerAddress = useBaseUrl('sw.js');
  const { copy, news } = useSyncExternalStore(offline.subscribe, offline.get, () => NO_COPY);

  useEffect(() => {
    watchOffline(workerAddress);
  }, [workerAddress]);
  useEffect(() => {
    if (news !== 'ready') return undefined;
    const timer = setTimeout(dismissNews, NEWS_LASTS);
    return () => clearTimeout(timer);
  }, [news]);

  return (
    <>
      <div className={styles.line}>{COPY[copy]}</div>
      <div role="status">
        {news === 'ready' && (
          <div className={clsx(styles.toast, styles.passing)}>✓ Готово до роботи офлайн</div>
        )}
        {news === 'update' && (
          <Row className={styles.toast}>
            <span>Є нова версія сайту. Ваші відповіді й мережі збережуться.</span>
            <Button primary onClick={() => void takeUpdate()}>
              Оновити
            </Button>
            <Button onClick={dismissNews}>Пізніше</Button>
          </Row>
        )}
      </div>
    </>
  );
}
