import { useState, type ReactNode } from 'react';
import { Button, Disclosure, Row, TextArea } from '../controls';
import { useSharing } from './useSharing';

export type Download = (content: Blob | string, name: string) => void;

interface Offered {
  readonly file: File;
  /** Null for a picture or a document. */
  readonly text: string | null;
}

/**
 * A way to save a file, and the help to show once one has been offered. A messenger's own browser
 * may drop the file silently, and the page cannot tell.
 */
export function useDownload(): [download: Download, help: ReactNode] {
  const [offered, setOffered] = useState<Offered | null>(null);

  function download(content: Blob | string, name: string): void {
    const isText = typeof content === 'string';
    // With a type of its own, a browser might add that type's extension to the name.
    const href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
    Object.assign(document.createElement('a'), { href, download: name }).click();
    // Safari reads the address after the click has returned.
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
    const file = new File([content], name, { type: isText ? 'text/plain' : content.type });
    setOffered({ file, text: isText ? content : null });
  }

  return [download, offered && <Help key="help" {...offered} />];
}

function Help({ file, text }: Offered): ReactNode {
  const { copy, share, status, failed } = useSharing(file);
  const files = [file];
  return (
    <Disclosure summary={`Файл «${file.name}» не зберігся?`}>
      <p>
        Так буває у вбудованому браузері месенджера, наприклад Telegram. У його меню виберіть
        «Відкрити в браузері». Збережене на сайті туди не перейде, тож спершу скопіюйте{' '}
        {text === null ? 'посилання на мережу' : 'вміст файлу'}.
      </p>
      <Row>
        {text !== null && <Button onClick={() => copy(text)}>Копіювати вміст</Button>}
        {'canShare' in navigator && navigator.canShare({ files }) && (
          <Button onClick={() => share({ files })}>Поділитися файлом</Button>
        )}
        {status}
      </Row>
      {failed && text !== null && <TextArea readOnly aria-label="Вміст файлу" value={text} />}
    </Disclosure>
  );
}
