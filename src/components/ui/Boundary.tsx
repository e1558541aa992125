import ErrorBoundary from '@docusaurus/ErrorBoundary';
import { useEffect, type ReactNode } from 'react';
import { Button } from './controls';
import { createStore } from './createStore';
import { Failure } from './Failure';

const retries = createStore(0);

/** One lost connection fails many parts, so a press of any of these buttons retries them all. */
export function Retry({ onRetry }: { readonly onRetry: () => void }): ReactNode {
  useEffect(() => {
    return retries.subscribe(onRetry);
  }, [onRetry]);
  return <Button onClick={() => retries.set(retries.get() + 1)}>Спробувати ще раз</Button>;
}

/** A failure inside shows a message here, and leaves the page round it readable. */
export function Boundary({ children }: { readonly children: ReactNode }): ReactNode {
  return (
    <ErrorBoundary
      fallback={({ error, tryAgain }) => (
        <Failure of="Цей елемент не вдалося показати." error={error}>
          <Retry onRetry={tryAgain} />
        </Failure>
      )}
    >
      {children}
    </ErrorBoundary>
  );
}
