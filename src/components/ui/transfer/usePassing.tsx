import { useState, type ReactNode } from 'react';

const COPIED = 'Скопійовано.';
const NOT_COPIED = 'Браузер не дав скопіювати. Виділіть текст у полі й скопіюйте його вручну.';
const NOT_SHARED = 'Поділитися не вдалося. Скористайтеся копіюванням.';

interface Passing {
  readonly copy: (text: string) => void;
  readonly share: (data: ShareData) => void;
  readonly status: ReactNode;
  readonly failed: boolean;
}

/** Copying, the device's own «share», and what came of them. That is forgotten when `subject` changes. */
export function usePassing(subject: unknown): Passing {
  const [told, setTold] = useState<{ subject: unknown; message: string } | null>(null);
  const message = told && told.subject === subject ? told.message : null;

  async function copy(text: string): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setTold({ subject, message: COPIED });
    } catch {
      setTold({ subject, message: NOT_COPIED });
    }
  }

  async function share(data: ShareData): Promise<void> {
    try {
      await navigator.share(data);
    } catch (error) {
      const cancelled = error instanceof DOMException && error.name === 'AbortError';
      if (!cancelled) setTold({ subject, message: NOT_SHARED });
    }
  }

  return {
    copy: (text) => void copy(text),
    share: (data) => void share(data),
    status: <span role="status">{message}</span>,
    failed: message !== null && message !== COPIED,
  };
}
