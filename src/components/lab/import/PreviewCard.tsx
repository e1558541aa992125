import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { isLarge, type LabState } from '../../../formats/labState';
import type { Choices } from '../../../formats/read/Remarks';
import { frameOf } from '../../../networks/ready/ukraineMap';
import type { Setup } from '../../../networks/setup';
import { edgeName } from '../../../text/notation';
import { formatCount, formatNumber } from '../../../text/numbers';
import { counted, EDGES, VERTICES } from '../../../text/plural';
import { Button, Hint, Notice, Row, Select, Stack } from '../../ui/controls';
import { Message } from '../../ui/Update';
import type { Preview, Summary, Unread } from '../engine';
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

const MOST_LISTED = 30;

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
  const [start, setStart] = useState<string | null>(null);
  const refused = 'refusal' in preview;
  const nextMark = refused && preview.remedy === 'next mark' ? preview.refusal : null;
  const summary = refused ? null : withStart(preview, start);
  const asking = { questions: preview.questions, choices, onChoices };

  return (
    <Stack role="group" aria-label="Прочитана мережа" className={styles.preview}>
      <h2 ref={heading} tabIndex={-1} className={styles.heading}>
        {summary ? 'Ось що прочитано' : nextMark ? 'Позначте стовпці' : 'Не вдалося прочитати'}
        {name && `: ${name}`}
      </h2>
      <div className={styles.import}>
        {preview.sheet && (
          <RoleTable
            sheet={preview.sheet}
            nextMark={nextMark}
            choices={choices}
            onChoices={onChoices}
          />
        )}
        <Stack>
          {refused && !nextMark && <Refused {...preview} />}
          {summary && <Verdict summary={summary} onStart={setStart} />}
          <Doubts {...asking} />
          {summary && (
            <>
              <Details summary={summary} />
              <Row>
                <Button primary disabled={isStale} onClick={() => onAccept(summary.state)}>
                  Замінити мережу
                </Button>
              </Row>
            </>
          )}
          <OtherChoices {...asking} />
        </Stack>
      </div>
    </Stack>
  );
}

/** The reader's start holds for as long as the network has such a vertex. */
function withStart(summary: Summary, source: string | null): Summary {
  return source !== null && summary.someVertices.includes(source)
    ? { ...summary, state: { ...summary.state, source } }
    : summary;
}

function Refused({ refusal, remedy }: Unread): ReactNode {
  return (
    <Notice tone="bad" role="alert">
      <Message text={`${refusal} Ваша мережа не змінилася.`} />
      {remedy === 'marks' && (
        <p>Натисніть на клітинку в таблиці, щоб виправити її або позначити вершини й ваги.</p>
      )}
    </Notice>
  );
}

interface VerdictProps {
  readonly summary: Summary;
  readonly onStart: (source: string) => void;
}

function Verdict({ summary, onStart }: VerdictProps): ReactNode {
  const { format, vertexCount, roadCount, oneWayCount, someVertices, state } = summary;
  return (
    <>
      <p role="status">
        Це {format}:{' '}
        <strong>
          {counted(vertexCount, VERTICES)}, {counted(roadCount, EDGES)}
        </strong>
        .{' '}
        {roadCount > 0 &&
          (oneWayCount === 0
            ? 'Усі ребра двосторонні.'
            : `Односторонніх ребер: ${formatCount(oneWayCount)}.`)}
      </p>
      {isLarge(state.network) ? (
        <p>
          Початкова вершина — <bdi>{state.source}</bdi>. Іншу можна буде вибрати на вкладці
          «Результат».
        </p>
      ) : (
        <div className={styles.choices}>
          <Select
            label="Початкова вершина"
            value={state.source}
            options={someVertices.map((name) => [name, name])}
            onChange={onStart}
          />
        </div>
      )}
    </>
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
        Вершини: {someVertices.slice(0, MOST_LISTED).join('; ')}
        {more(MOST_LISTED, vertexCount)}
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
