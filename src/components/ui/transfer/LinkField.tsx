import type { ReactNode } from 'react';
import { Button, Field, Row } from '../controls';
import { useSharing } from './useSharing';

interface Props {
  readonly label: string;
  readonly link: string;
  /** It is a piece of HTML that holds the link, and is only copied. */
  readonly code?: boolean;
  readonly primary?: boolean;
  /** More buttons for the same row. */
  readonly children?: ReactNode;
}

/** A link to copy, or to send with the device's own «share» where there is one. */
export function LinkField({ label, link, code, primary, children }: Props): ReactNode {
  const { copy, share, status } = useSharing(link);
  return (
    <>
      <Field
        label={label}
        readOnly
        value={link}
        onChange={() => undefined}
        onFocus={(event) => event.target.select()}
        // WebKit would drop that selection.
        onMouseUp={(event) => event.preventDefault()}
      />
      <Row>
        <Button primary={primary} onClick={() => copy(link)}>
          {code ? 'Копіювати код' : 'Копіювати посилання'}
        </Button>
        {!code && 'share' in navigator && (
          <Button onClick={() => share({ url: link })}>Поділитися</Button>
        )}
        {children}
        {status}
      </Row>
    </>
  );
}
