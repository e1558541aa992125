import { useEffect, useMemo, useRef, type ReactNode } from 'react';
import { isLarge, type LabState } from '../../../formats/labState';
import type { Choices } from '../../../formats/read/Remarks';
import { frameOf } from '../../../networks/ready/ukraineMap';
import type { Setup } from '../../../networks/setup';
import { edgeName } from '../../../text/notation';
import { formatCount, formatNumber } from '../../../text/numbers';
import { counted, EDGES, VERTICES } from '../../../text/plural';
import { Button, Hint, Notice, Row, Stack } from '../../ui/controls';
import { Message } from '../../ui/Update';
import type { Preview, Summary } from '../engine';
import { Doubts, OtherChoices } from './ReadingChoices';
import { RoleTable } from './RoleTable';
import styles from './styles.module.css';
import { LegibleGraph } from '../zoom/LegibleGraph';

interface Props {
  /** The file's name; null for typed text. */
  readonly name: string | null;
  readonly preview: Preview;
  readonly choices: Choices;
  /** The network on show is still that of the choices before. */
  readonly isStale?: boolean;
  readonly onChoices: (choices: Choices) => void;
  readonly onAccept: (state: LabState) => void;
}

/** What was understood and assumed, or why the input was refused. */
export function PreviewCard({
  name,
  preview,
  choices,
  isStale,
  onChoices,
  onAccept,
}: Props): ReactNode {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    heading.current?.focus({ preventScroll: true });
    // On a phone it stands below the window, and what follows the heading must come into sight.
    heading.current?.parentElement?.scrollIntoView({ block: 'nearest' });
  }, []);
  const refused = 'refusal' in preview;
  const asking = { questions: preview.questions, choices, onChoices };

  return (
    <Stack role="group" aria-label="Прочитана мережа" className={styles.preview}>
      <h2 ref={heading} tabIndex={-1} className={styles.heading}>
        {refused ? 'Не вдалося прочитати' : 'Ось що прочитано'}
        {name && `: ${name}`}
      </h2>
      <div className={styles.import}>
        {preview.sheet && (
          <RoleTable sheet={preview.sheet} choices={choices} onChoices={onChoices} />
        )}
        <Stack>
          {refused ? (
            <Notice tone="bad" role="alert">
              <Message text={`${preview.refusal} Ваша мережа не змінилася.`} />
            </Notice>
          ) : (
            <Verdict summary={preview} />
          )}
          <Doubts {...asking} />
          {!refused && <Details summary={preview} />}
          {!refused && (
            <Row>
              <Button primary disabled={isStale} onClick={() => onAccept(preview.state)}>
                Замінити мережу
              </Button>
            </Row>
          )}
          <OtherChoices {...asking} />
        </Stack>
      </div>
    </Stack>
  );
}

function Verdict({ summary }: { readonly summary: Summary }): ReactNode {
  const { format, vertexCount, roadCount, oneWayCount, state } = summary;
  return (
    <p role="status">
      Це {format}:{' '}
      <strong>
        {counted(vertexCount, VERTICES)}, {counted(roadCount, EDGES)}
      </strong>
      .{' '}
      {roadCount > 0 &&
        (oneWayCount === 0
          ? 'Усі ребра двосторонні.'
          : `Односторонніх ребер: ${formatCount(oneWayCount)}.`)}{' '}
      Початкова вершина — <bdi>{state.source}</bdi>.
    </p>
  );
}

function Details({ summary }: { readonly summary: Summary }): ReactNode {
  const { notes, vertexCount, roadCount, someVertices, someRoads, state } = summary;
  const more = (shown: number, all: number): string => (shown < all ? '…' : '.');
  return (
    <>
      {!isLarge(state.network) && (
        <div className={styles.thumbnail}>
          <Thumbnail network={state.network} source={state.source} />
        </div>
      )}
      <Hint>
        Вершини: {someVertices.join('; ')}
        {more(someVertices.length, vertexCount)}
        <br />
        {roadCount > 0 &&
          `Ребра: ${someRoads.map((edge) => `${edgeName(edge)} (${formatNumber(edge.weight)})`).join('; ')}${more(someRoads.length, roadCount)}`}
      </Hint>
      {notes.length > 0 && (
        <Notice>
          <ul className={styles.notes}>
            {notes.map((note) => (
              <li key={note}>{note}</li>
            ))}
          </ul>
        </Notice>
      )}
    </>
  );
}

function Thumbnail({ network, source }: Omit<Setup, 'unit'>): ReactNode {
  const frame = useMemo(() => frameOf(network, 0), [network]);
  return (
    <LegibleGraph network={network} frame={frame} weightDigits={0} marks={{ centres: [source] }} />
  );
}
