import type { ReactNode } from 'react';
import type { Rich } from '../../../text/rich';
import { RichText } from '.';

/** A paragraph for each. The space keeps them apart where they are run together. */
export function Lines({ lines }: { readonly lines: readonly Rich[] }): ReactNode {
  return lines.map((line, at) => (
    <p key={at}>
      <RichText text={line} />{' '}
    </p>
  ));
}
