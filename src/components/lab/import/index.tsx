import Link from '@docusaurus/Link';
import { proxy } from 'comlink';
import { useState, type ReactNode } from 'react';
import * as v from 'valibot';
import { checked } from '../../../stored/format';
import type { LabState } from '../../../formats/labState';
import type { Choices } from '../../../formats/read/Remarks';
import { Button, Card, Hint, Row, Stack } from '../../ui/controls';
import { update, useStored } from '../../ui/storage';
import { FileButton, PasteField } from '../../ui/transfer';
import { withEngine, type Preview } from '../engine';
import { PreviewCard } from './PreviewCard';
import { Ready } from './Ready';
import styles from './styles.module.css';
import { useJob } from '../useJob';

interface Props {
  readonly open: boolean;
  readonly onOpen: () => void;
  readonly onReplace: (state: LabState) => void;
}

interface Reading {
  readonly input: string | File;
  /** The latest. They are ahead of the preview while the input is being read again. */
  readonly choices: Choices;
  readonly preview: Preview;
  readonly isStale?: boolean;
}

const openText = checked(v.string());

/** Paste, drop or choose a file; nothing is replaced until the reader has seen what was understood. */
export function Import({ open, onOpen, onReplace }: Props): ReactNode {
  const text = useStored('lab-text', openText) ?? '';
  const [reading, setReading] = useState<Reading | null>(null);
  const [start, progress, cancel] = useJob();

  function read(input: string | File, choices?: Choices): void {
    if (!choices) setReading(null);
    start(
      'Крок 1 із 2: читаємо дані…',
      (relabel) =>
        withEngine((engine) =>
          engine.preview(
            input,
            choices ?? {},
            proxy(() => relabel('Крок 2 із 2: готуємо мережу…')),
          ),
        ),
      (preview) => setReading({ input, choices: choices ?? {}, preview }),
    );
  }

  function forget(): void {
    cancel();
    setReading(null);
  }

  function replace(state: LabState): void {
    forget();
    onReplace(state);
  }

  return (
    <Card hidden={!open} aria-label="Відкрити мережу">
      <div className={styles.import}>
        <Stack>
          <PasteField
            label="Вставте список ребер або матрицю ваг — текстом, клітинками з Excel чи Word або з програми"
            rows={6}
            placeholder={'1 2 4\n1 3 2,5\n2 3 1\n3 4 6'}
            value={text}
            onLongPaste={read}
            onChange={(typed) => {
              update('lab-text', openText, () => typed);
              forget();
            }}
          />
          <Row>
            <Button primary onClick={() => read(text)}>
              Прочитати
            </Button>
            <FileButton
              onFiles={([file]) => {
                onOpen();
                read(file);
              }}
            >
              Вибрати файл
            </FileButton>
          </Row>
          <Hint>
            Файл можна й перетягнути на сторінку. Підходять{' '}
            <Link to="/reference/formats">CSV, TXT, XLSX, GraphML, DOT, JSON та інші</Link>. Дані не
            залишають вашого пристрою.
          </Hint>
          {progress}
        </Stack>
        <Stack>
          <p>Або візьміть готову мережу</p>
          <Ready onReplace={replace} />
        </Stack>
      </div>
      {reading && (
        <PreviewCard
          name={typeof reading.input === 'string' ? null : reading.input.name}
          preview={reading.preview}
          choices={reading.choices}
          isStale={reading.isStale}
          onChoices={(choices) => {
            setReading({ ...reading, choices, isStale: true });
            read(reading.input, choices);
          }}
          onAccept={replace}
        />
      )}
    </Card>
  );
}
