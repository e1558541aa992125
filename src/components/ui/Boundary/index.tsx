import ErrorBoundary from '@docusaurus/ErrorBoundary';
import type { ReactNode } from 'react';
import { failureText } from '../../../text/failure';
import { Button, Notice, Row } from '../controls';

interface FailureProps {
  /** What did not happen, as a sentence. */
  readonly of: string;
  readonly error: unknown;
  readonly className?: string;
  readonly children?: ReactNode;
}

export function Failure({ of, error, className, children }: FailureProps): ReactNode {
  return (
    <Notice tone="bad" role="alert" className={className}>
      <p>
        {of} {failureText(error, navigator.onLine)}
      </p>
      {children}
    </Notice>
  );
}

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
