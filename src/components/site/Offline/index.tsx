import useBaseUrl from '@docusaurus/useBaseUrl';
import clsx from 'clsx';
import { useEffect, useSyncExternalStore, type ReactNode } from 'react';
import { Button, Row } from '../../ui/controls';
import { takeUpdate } from '../../ui/Update';
import styles from './styles.module.css';
import { dismissToast, NO_COPY, offline, watchOffline } from './watch';

const COPY = {
  none: '',
  ready: 'Сайт збережено: він працює й без інтернету.',
  failed: 'Браузер не зміг зберегти сайт, тож поки що для нього потрібен інтернет.',
};
const TOAST_DURATION = 5000;

/** The footer's line on offline use, and the toasts about it. */
export function OfflineStatus(): ReactNode {
  const workerAddress = useBaseUrl('sw.js');
  const { copy, toast } = useSyncExternalStore(offline.subscribe, offline.get, () => NO_COPY);

  useEffect(() => {
    watchOffline(workerAddress);
  }, [workerAddress]);
  useEffect(() => {
    if (toast !== 'ready') return undefined;
    const timer = setTimeout(dismissToast, TOAST_DURATION);
    return () => clearTimeout(timer);
  }, [toast]);

  return (
    <>
      <div className={styles.line}>{COPY[copy]}</div>
      <div role="status">
        {toast === 'ready' && (
          <div className={clsx(styles.toast, styles.brief)}>✓ Готово до роботи офлайн</div>
        )}
        {toast === 'update' && (
          <Row className={styles.toast}>
            <span>Є нова версія сайту. Ваші відповіді й мережі збережуться.</span>
            <Button primary onClick={() => void takeUpdate()}>
              Оновити
            </Button>
            <Button onClick={dismissToast}>Пізніше</Button>
          </Row>
        )}
      </div>
    </>
  );
}
