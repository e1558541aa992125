import { useState, type ReactNode } from 'react';

const COPIED = 'Скопійовано.';
const NOT_COPIED = 'Браузер не дав скопіювати. Виділіть текст у полі й скопіюйте його вручну.';
const NOT_SHARED = 'Поділитися не вдалося. Скористайтеся копіюванням.';

interface Sharing {
  readonly copy: (text: string) => void;
  readonly share: (data: ShareData) => void;
  readonly status: ReactNode;
  readonly failed: boolean;
}

/** Copying, the device's own «share», and their status, which is cleared when `subject` changes. */
export function useSharing(subject: unknown): Sharing {
  const [outcome, setOutcome] = useState<{ subject: unknown; message: string } | null>(null);
  const message = outcome && outcome.subject === subject ? outcome.message : null;

  async function copy(text: string): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome({ subject, message: COPIED });
    } catch {
      setOutcome({ subject, message: NOT_COPIED });
    }
  }

  async function share(data: ShareData): Promise<void> {
    try {
      await navigator.share(data);
    } catch (error) {
      const cancelled = error instanceof DOMException && error.name === 'AbortError';
      if (!cancelled) setOutcome({ subject, message: NOT_SHARED });
    }
  }

  return {
    copy: (text) => void copy(text),
    share: (data) => void share(data),
    status: <span role="status">{message}</span>,
    failed: message !== null && message !== COPIED,
  };
}
