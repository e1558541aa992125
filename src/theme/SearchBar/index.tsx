import ErrorBoundary from '@docusaurus/ErrorBoundary';
import { useState, type ReactNode } from 'react';
import { Retry } from '../../components/ui/Boundary';
import { Failure } from '../../components/ui/Failure';
import { Button, IconButton } from '../../components/ui/controls';
import { onDemand } from '../../components/ui/onDemand';
import styles from './styles.module.css';

const Dialog = onDemand(() => import('../../components/site/Search'));

/** Only a button: the search's code and its index load when it is pressed. */
export default function SearchBar(): ReactNode {
  const [openings, setOpenings] = useState(0);
  return (
    <>
      <IconButton
        className={styles.button}
        label="Пошук"
        icon="M10.5 4a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13M15.5 15.5 21 21"
        onClick={() => setOpenings(openings + 1)}
      />
      {openings > 0 && (
        <ErrorBoundary
          key={openings}
          fallback={({ error, tryAgain }) => (
            <Failure of="Пошук не відкрито." error={error} className={styles.failure}>
              <Retry onRetry={tryAgain} />
              <Button onClick={() => setOpenings(0)}>Закрити</Button>
            </Failure>
          )}
        >
          <Dialog />
        </ErrorBoundary>
      )}
    </>
  );
}
