import { useState, type ReactNode } from 'react';
import { Button, Field, Row } from '../controls';

interface Props {
  readonly label: string;
  readonly link: string;
  readonly primary?: boolean;
  /** More buttons for the same row. */
  readonly children?: ReactNode;
}

/** A link to pass on: by the device's own «share» where there is one, or by copying. */
export function LinkField({ label, link, primary, children }: Props): ReactNode {
  const [told, setTold] = useState<{ link: string; message: string } | null>(null);
  const canShare = 'share' in navigator;

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(link);
      setTold({ link, message: 'Скопійовано.' });
    } catch {
      const message =
        'Браузер не дав скопіювати. Виділіть посилання в полі й скопіюйте його вручну.';
      setTold({ link, message });
    }
  }

  async function share(): Promise<void> {
    try {
      await navigator.share({ url: link });
    } catch (error) {
      const cancelled = error instanceof DOMException && error.name === 'AbortError';
      if (!cancelled) setTold({ link, message: 'Поділитися не вдалося. Скопіюйте посилання.' });
    }
  }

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
        <Button primary={primary} onClick={() => void copy()}>
          Копіювати посилання
        </Button>
        {canShare && <Button onClick={() => void share()}>Поділитися</Button>}
        {children}
        <span role="status">{told?.link === link && told.message}</span>
      </Row>
    </>
  );
}
