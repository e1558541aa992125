import { useState, type ReactNode } from 'react';
import { asksForUpdate } from '../../text/failure';
import { Button } from './controls';

/** Reloads into the newest version. A plain reload would leave it waiting behind the offline copy. */
export async function takeUpdate(): Promise<void> {
  let next: ServiceWorker | null | undefined;
  try {
    const registration = await navigator.serviceWorker.getRegistration();
    if (!registration?.waiting) await registration?.update();
    next = registration?.installing ?? registration?.waiting;
  } catch {
    // There is no worker, or no connection.
  }
  const advance = (): void => {
    if (!next || ['activated', 'redundant'].includes(next.state)) location.reload();
    else if (next.state === 'installed') next.postMessage({ type: 'SKIP_WAITING' });
  };
  next?.addEventListener('statechange', advance);
  advance();
}

export function UpdateButton(): ReactNode {
  const [busy, setBusy] = useState(false);

  function press(): void {
    setBusy(true);
    void takeUpdate();
  }

  return (
    <Button disabled={busy} onClick={press}>
      {busy ? 'Оновлюємо…' : 'Оновити сторінку'}
    </Button>
  );
}

/** A message, with the button if it tells the reader to update the page. */
export function Message({ text }: { readonly text: string }): ReactNode {
  return (
    <>
      {text} {asksForUpdate(text) && <UpdateButton />}
    </>
  );
}
