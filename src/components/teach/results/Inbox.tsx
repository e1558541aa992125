import { useHistory, useLocation } from '@docusaurus/router';
import { sum } from 'd3';
import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from 'react';
import type { Assignment } from '../../../classroom/assignment';
import {
  assignmentFor,
  collect,
  isHandInLink,
  type Collected,
  type Source,
} from '../../../classroom/collect';
import { MOST_PASTED } from '../../../classroom/limits';
import { titleOf } from '../../../classroom/wording';
import { failureText } from '../../../text/failure';
import { Button, Card, Hint, Notice, Row, Stack } from '../../ui/controls';
import { currentAddress, setQueryParam } from '../../ui/hooks/useQuery';
import { FileButton, PasteField } from '../../ui/transfer';
import { changeWorks, keepAssignment, worksOf } from '../records';
import styles from './styles.module.css';

interface Props {
  /** The one on screen comes first. */
  readonly known: readonly Assignment[];
  readonly onChoose: (assignment: Assignment) => void;
  readonly text: string;
  readonly onText: (text: string) => void;
}

interface Outcome extends Collected {
  readonly assignment: Assignment | null;
}

const TOO_MUCH = `За раз можна додати до ${MOST_PASTED / 2 ** 20} МБ. Нічого не додано: виберіть менше файлів.`;

/** Takes hand-ins from pasted text, from files, and from the link that opened the page. */
export function Inbox({ known, onChoose, text, onText }: Props): ReactNode {
  const router = useHistory();
  const { hash } = useLocation();
  const [outcome, setOutcome] = useState<Outcome | null>(null);

  const report = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (outcome) report.current?.scrollIntoView({ block: 'nearest' });
  }, [outcome]);

  function take(sources: readonly Source[]): Collected {
    const assignment = assignmentFor(sources, known);
    const collected = collect(sources, assignment, assignment ? worksOf(assignment) : [], known);
    if (assignment) {
      keepAssignment(assignment);
      changeWorks(assignment, (kept) => [...kept, ...collected.added]);
      onChoose(assignment);
    }
    setOutcome({ ...collected, assignment });
    return collected;
  }

  function takeText(typed: string): void {
    // What gave trouble stays in the field, where its lines can be found.
    onText(take([{ text: typed }]).problems.length > 0 ? typed : '');
  }

  async function takeFiles(files: readonly File[]): Promise<void> {
    const refuse = (problem: string): void =>
      setOutcome({ added: [], problems: [problem], assignment: null });
    if (sum(files, ({ size }) => size) > MOST_PASTED) return refuse(TOO_MUCH);
    const sources: Source[] = [];
    for (const file of files) {
      try {
        // A hand-in is ASCII, so without its zero bytes UTF-16 reads as well.
        sources.push({ file: file.name, text: (await file.text()).replaceAll('\0', '') });
      } catch (error) {
        return refuse(`«${file.name}»: нічого не додано. ${failureText(error, navigator.onLine)}`);
      }
    }
    take(sources);
  }

  const takeLink = useEffectEvent(() => {
    setQueryParam('tab', 'results');
    takeText([location.href, text].join('\n').trim());
    router.replace({ search: currentAddress().search, hash: '' });
  });
  useEffect(() => {
    if (isHandInLink(hash)) queueMicrotask(takeLink);
  }, [hash]);

  return (
    <Card aria-label="Додати роботи" className="screen-only">
      <Stack>
        <PasteField
          label="Вставте посилання на роботи — хоч цілий чат"
          rows={3}
          value={text}
          onChange={onText}
          onLongPaste={(file) => void takeFiles([file])}
        />
        <Row>
          <Button primary onClick={() => takeText(text)}>
            Додати роботи
          </Button>
          <FileButton multiple onFiles={(files) => void takeFiles(files)}>
            Вибрати файли
          </FileButton>
        </Row>
        <div ref={report} role="status" className={styles.outcome}>
          {outcome?.assignment && (
            <Notice tone={outcome.added.length > 0 ? 'good' : undefined}>
              «{titleOf(outcome.assignment)}». Додано робіт: {outcome.added.length}.
            </Notice>
          )}
          {outcome && outcome.problems.length > 0 && (
            <Notice tone="warning" tabIndex={0}>
              <ul>
                {outcome.problems.map((problem, at) => (
                  <li key={at}>{problem}</li>
                ))}
              </ul>
            </Notice>
          )}
        </div>
        <Hint>
          Сайт нікуди нічого не надсилає: роботи перевіряє й зберігає цей браузер. Наполегливий
          студент може підглянути відповіді або підробити роботу, тож для іспиту беріть Moodle.
        </Hint>
      </Stack>
    </Card>
  );
}
