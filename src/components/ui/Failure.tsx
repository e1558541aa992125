import type { ReactNode } from 'react';
import { failureText } from '../../text/failure';
import { Notice } from './controls';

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
