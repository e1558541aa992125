import type { ReactNode } from 'react';
import { failureText } from '../../text/failure';
import { Notice, Row } from './controls';
import { UpdateButton } from './Update';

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
      <Row>
        {children}
        <UpdateButton />
      </Row>
    </Notice>
  );
}
