import { useHistory, useLocation } from '@docusaurus/router';
import { sum } from 'd3';
import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from 'react';
import { idOf, type Assignment } from '../../../classroom/assignment';
import { isHandInLink } from '../../../classroom/handIn';
import { collect, type Collected, type Source } from '../../../classroom/inbox/collect';
import { partsOf, textOf } from '../../../classroom/inbox/parts';
import { MOST_PASTED } from '../../../classroom/limits';
import { titleOf } from '../../../classroom/wording';
import { failureText, throwAsFileError } from '../../../text/failure';
import { Button, Card, Hint, Notice, Row, Stack } from '../../ui/controls';
import { currentAddress, setQueryParam } from '../../ui/hooks/useQuery';
import { FileButton, PasteField } from '../../ui/transfer';
import { keepAssignment } from '../records';
import { addWorks, worksOf } from '../works';
import styles from './styles.module.css';

interface Props {
  /** The one on screen comes first. */
  readonly known: readonly Assignment[];
  readonly onChoose: (assignment: Assignment) => void;
  readonly text: string;
  readonly onText: (text: string) => void;
}

const NOTHING: Collected = {
  batches: [],
  found: 0,
  repeated: 0,
  removed: 0,
  damaged: 0,
  problems: [],
};
const TOO_MUCH = `За раз можна додати до ${MOST_PASTED / 2 ** 20} МБ. Нічого не додано: виберіть менше файлів.`;

/** Takes hand-ins from pasted text, from files, and from the link that opened the page. */
export function Inbox({ known, onChoose, text, onText }: Props): ReactNode {
  const router = useHistory();
  const { hash } = useLocation();
  const [outcome, setOutcome] = useState<Collected | null>(null);

  const shown = known.map(idOf).at(0);

  const report = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (outcome) report.current?.scrollIntoView({ block: 'nearest' });
  }, [outcome]);

  const refuse = (problem: string): void => setOutcome({ ...NOTHING, problems: [problem] });

  /** Whether all went well. */
  async function take(items: readonly (File | string)[]): Promise<boolean> {
    const sources: Source[] = [];
    for (const item of items) {
      const file = typeof item === 'string' ? undefined : item.name;
      try {
        const content =
          typeof item === 'string'
            ? item
            : new Uint8Array(await item.arrayBuffer().catch(throwAsFileError));
        sources.push({ file, text: textOf(content), parts: await partsOf(content) });
      } catch (error) {
        const problem = `не прочитано. ${failureText(error, navigator.onLine)}`;
        sources.push({ file, text: '', problem });
      }
    }
    const collected = collect(sources, known, worksOf);
    for (const { assignment, added } of collected.batches) {
      keepAssignment(assignment);
      addWorks(assignment, added);
    }
    if (collected.batches.length > 0) onChoose(collected.batches[0].assignment);
    setOutcome(collected);
    return collected.problems.length === 0;
  }

  async function takeText(typed: string): Promise<void> {
    // What gave trouble stays in the field, where its lines can be found.
    onText((await take([typed])) ? '' : typed);
  }

  async function takeFiles(files: readonly File[]): Promise<void> {
    if (sum(files, ({ size }) => size) > MOST_PASTED) refuse(TOO_MUCH);
    else await take(files);
  }

  const takeLink = useEffectEvent(() => {
    setQueryParam('tab', 'results');
    void takeText([location.href, text].join('\n').trim());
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
          <Button primary onClick={() => void takeText(text)}>
            Додати роботи
          </Button>
          <FileButton multiple onFiles={(files) => void takeFiles(files)}>
            Вибрати файли
          </FileButton>
        </Row>
        <div ref={report} role="status" className={styles.outcome}>
          {outcome && outcome.found + outcome.batches.length > 0 && (
            <Notice
              tone={outcome.batches.some(({ added }) => added.length > 0) ? 'good' : undefined}
            >
              Знайдено робіт: {outcome.found}.
              {outcome.repeated > 0 && ` Із них уже були в таблиці: ${outcome.repeated}.`}
              {outcome.damaged > 0 && ` Пошкоджених: ${outcome.damaged}.`}
              {outcome.batches.map(({ assignment, added }) => (
                <div key={idOf(assignment)} className={styles.batch}>
                  «{titleOf(assignment)}». Додано робіт: {added.length}.{' '}
                  {idOf(assignment) !== shown && (
                    <Button onClick={() => onChoose(assignment)}>Показати таблицю</Button>
                  )}
                </div>
              ))}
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
