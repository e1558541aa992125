import { useEffect, useRef, useState, type ReactNode } from 'react';
import { failureText, throwAsFileError } from '../../text/failure';
import { Button, Disclosure, Hint, Notice, Row, Stack } from '../ui/controls';
import { keysUnder } from '../ui/storage';
import { FileButton, PasteField, useDownload } from '../ui/transfer';
import { Message } from '../ui/Update';
import {
  MOST_PROGRESS_BYTES,
  readProgress,
  writeProgress,
  type KeyedRecord,
} from '../../stored/progressFile';
import { joinRecords, storedRecords } from './joinRecords';

async function entriesOf(file: File): Promise<KeyedRecord[] | string> {
  if (file.size > MOST_PROGRESS_BYTES) {
    return `Файл поступу не буває більшим за ${MOST_PROGRESS_BYTES / 2 ** 20} МБ.`;
  }
  return file
    .text()
    .catch(throwAsFileError)
    .then(readProgress, (error: unknown) => failureText(error, navigator.onLine));
}

/** Carries a reader's progress to another device, or past a browser's clearing. */
export function ProgressFile(): ReactNode {
  const [outcome, setOutcome] = useState<{ tone: 'good' | 'bad'; text: string } | null>(null);
  const [download, help] = useDownload();
  const [pasted, setPasted] = useState('');
  const status = useRef<HTMLDivElement>(null);
  // It is the last thing on the page, and the progress that a file adds pushes it further down.
  useEffect(() => {
    if (outcome) status.current?.scrollIntoView({ block: 'nearest' });
  }, [outcome]);

  function save(): void {
    const day = new Date().toLocaleDateString('sv');
    download(writeProgress(storedRecords(keysUnder(''))), `поступ ${day}.json`);
  }

  async function join(file: File): Promise<void> {
    const entries = await entriesOf(file);
    if (typeof entries === 'string') {
      return setOutcome({
        tone: 'bad',
        text: `«${file.name}». ${entries} Ваш поступ не змінився.`,
      });
    }
    joinRecords(entries);
    const text =
      entries.length > 0 ? 'Поступ із файлу додано до вашого.' : 'У цьому файлі ще немає поступу.';
    setOutcome({ tone: 'good', text });
  }

  return (
    <>
      <Hint>
        Поступ зберігається лише в цьому браузері, а Safari може стерти його після тижня перерви.
        Файл убереже його й перенесе на інший пристрій. Мережу з лабораторії зберігайте окремо.
      </Hint>
      <Row>
        <Button onClick={save}>Зберегти поступ</Button>
        <FileButton onFiles={([file]) => void join(file)}>Додати з файлу</FileButton>
      </Row>
      {help}
      <Disclosure summary="Вставити скопійований поступ">
        <Stack>
          <PasteField
            label="Вміст файлу поступу"
            rows={2}
            value={pasted}
            onChange={setPasted}
            onLongPaste={(file) => void join(file)}
          />
          <Row>
            <Button onClick={() => void join(new File([pasted], 'вставлений текст'))}>
              Додати поступ
            </Button>
          </Row>
        </Stack>
      </Disclosure>
      <div ref={status} role="status">
        {outcome && (
          <Notice tone={outcome.tone}>
            <Message text={outcome.text} />
          </Notice>
        )}
      </div>
    </>
  );
}
