import { useMemo, useState, type ReactNode } from 'react';
import { packLink } from '../../formats/labLink';
import { writeLabState, type LabState } from '../../formats/labState';
import { LONGEST_LINK, LONGEST_MESSAGE, MOST_BYTES } from '../../formats/limits';
import { reportOf } from '../../formats/report';
import { toSvg } from '../../formats/write/svg';
import type { Setup } from '../../networks/setup';
import { formatCount } from '../../text/numbers';
import { Button, Card, Hint, Notice, Row, Stack } from '../ui/controls';
import { LinkField, useDownload } from '../ui/transfer';
import { SetupControls } from '../views/Stage/SetupControls';
import { withEngine, type FileFormat } from './engine';
import { toPng } from './png';
import styles from './styles.module.css';
import { useJob } from './useJob';

interface Props {
  readonly state: LabState;
  /** Null for a network too large to draw. */
  readonly setup: Setup | null;
  readonly onSetup: (setup: Setup) => void;
}

const FILES: readonly (readonly [FileFormat, string])[] = [
  ['csv', 'CSV для Excel'],
  ['json', 'JSON'],
  ['graphml', 'GraphML'],
];

/** A worker has no canvas, so the figures are drawn here. */
async function wordReportOf(setup: Setup): Promise<Blob> {
  const blocks = reportOf(setup);
  const pngs = await Promise.all(
    blocks.map(async (block) =>
      block.kind === 'figure' ? (await toPng(block.picture)).arrayBuffer() : null,
    ),
  );
  return withEngine((engine) => engine.report(blocks, pngs));
}

export function Export({ state, setup, onSetup }: Props): ReactNode {
  const [start, progress] = useJob();
  const [download, help] = useDownload();
  const [oversized, setOversized] = useState(false);

  function save(name: string, make: () => Promise<Blob>): void {
    // The download is part of the work, so asking for a second file does not drop the first.
    const work = async (): Promise<number> => {
      const blob = await make();
      download(blob, name);
      return blob.size;
    };
    start('Готуємо файл…', work, (size) => setOversized(size > MOST_BYTES && !setup));
  }
  const saveNetwork = (format: FileFormat): void =>
    save(`мережа.${format}`, () => withEngine((engine) => engine.write(state, format)));

  return (
    <Card>
      <Stack className={styles.export}>
        {setup && (
          <>
            <h2>Звіт</h2>
            <Hint>
              Завдання, обчислення кожного кроку, шляхи, їхнє дерево й висновок. Залишиться вписати
              прізвище, групу та варіант.
            </Hint>
            <Row>
              <SetupControls setup={setup} onSetup={onSetup} />
            </Row>
            <Row>
              <Button primary onClick={() => save('звіт.docx', () => wordReportOf(setup))}>
                Звіт для Word
              </Button>
              <Button onClick={() => print()}>Друкувати звіт</Button>
              <Button
                onClick={() =>
                  download(new Blob([toSvg(setup).svg], { type: 'image/svg+xml' }), 'граф.svg')
                }
              >
                Рисунок SVG
              </Button>
              <Button onClick={() => save('граф.png', () => toPng(toSvg(setup)))}>
                Рисунок PNG
              </Button>
            </Row>
          </>
        )}
        {progress}
        <h2>Мережа у файлі</h2>
        <Hint>
          Кожен із цих файлів можна знову відкрити тут. Розташування вершин зберігають JSON і
          GraphML.
        </Hint>
        <Row>
          {FILES.map(([format, title]) => (
            <Button key={format} onClick={() => saveNetwork(format)}>
              {title}
            </Button>
          ))}
        </Row>
        {oversized && (
          <Notice tone="warning" role="alert">
            Цей файл більший за {MOST_BYTES / 2 ** 20} МБ, тож знову відкрити його тут не вийде.
            Найменшим буде файл CSV.
          </Notice>
        )}
        {help}
        <h2>Посилання</h2>
        <ShareLink state={state} onFile={() => saveNetwork('json')} />
      </Stack>
    </Card>
  );
}

interface LinkProps {
  readonly state: LabState;
  readonly onFile: () => void;
}

function ShareLink({ state, onFile }: LinkProps): ReactNode {
  const fragment = useMemo(() => packLink(writeLabState(state)), [state]);
  const link = fragment && `${location.origin}${location.pathname}#${fragment}`;
  return (
    <>
      {(!link || link.length > LONGEST_MESSAGE) && (
        <Notice tone="warning">
          <p>
            {link
              ? `Посилання довше за ${formatCount(LONGEST_MESSAGE)} символів, тож Telegram його розірве.`
              : `Мережа не вміщається в посилання: межа — ${formatCount(LONGEST_LINK)} символів.`}{' '}
            Надішліть файл.
          </p>
          <Button onClick={onFile}>Зберегти файлом</Button>
        </Notice>
      )}
      {link && (
        <LinkField label="Посилання з усією мережею, початковою вершиною та кроком" link={link} />
      )}
    </>
  );
}
