import ErrorBoundary from '@docusaurus/ErrorBoundary';
import type { ReactNode } from 'react';
import { Button, Row } from '../controls';
import { Failure } from '../Failure';

/** A failure inside shows a message here, and leaves the page round it readable. */
export function Boundary({ children }: { readonly children: ReactNode }): ReactNode {
  return (
    <ErrorBoundary
      fallback={({ error, tryAgain }) => (
        <Failure of="Цей елемент не вдалося показати." error={error}>
          <Row>
            <Button onClick={tryAgain}>Спробувати ще раз</Button>
            <Button onClick={() => location.reload()}>Оновити сторінку</Button>
          </Row>
        </Failure>
      )}
    >
      {children}
    </ErrorBoundary>
  );
}
