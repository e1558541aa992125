import ErrorBoundary from '@docusaurus/ErrorBoundary';
import type { ReactNode } from 'react';
import { Button, Notice, Row } from '../controls';

/** A failure inside shows a message here, and leaves the page round it readable. */
export function Boundary({ children }: { readonly children: ReactNode }): ReactNode {
  return (
    <ErrorBoundary
      fallback={({ tryAgain }) => (
        <Notice tone="bad" role="alert">
          <p>
            Цей елемент не вдалося показати. Решта сторінки працює. Якщо немає зв’язку, оновіть
            сторінку, коли він з’явиться.
          </p>
          <Row>
            <Button onClick={tryAgain}>Спробувати ще раз</Button>
            <Button onClick={() => location.reload()}>Оновити сторінку</Button>
          </Row>
        </Notice>
      )}
    >
      {children}
    </ErrorBoundary>
  );
}
