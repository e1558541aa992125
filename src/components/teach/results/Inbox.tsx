import { useHistory, useLocation } from '@docusaurus/router';
import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from 'react';
import * as v from 'valibot';
import { idOf } from '../../../classroom/assignment';
import { isHandInLink } from '../../../classroom/handIn';
import type { Collected } from '../../../classroom/inbox/collect';
import { titleOf } from '../../../classroom/wording';
import { Button, Card, Hint, Notice, Row, Stack } from '../../ui/controls';
import { currentAddress, setQueryParam } from '../../ui/hooks/useQuery';
import { hasUnsaved, StorageWarning } from '../../ui/storage';
import { usePlace } from '../../ui/storage/place';
import { FileButton, PasteField } from '../../ui/transfer';
import { Message } from '../../ui/Update';
import { choose, type Desk } from '../assignments';
import styles from './styles.module.css';
import { takeIn } from './takeIn';

const Text = v.string();

interface Outcome extends Collected {
  /** False if the browser refused to store any of it. */
  readonly isStored: boolean;
}

/** Takes hand-ins from pasted text, from files, and from the link that opened the page. */
export function Inbox({ chosen, kept }: Pick<Desk, 'chosen' | 'kept'>): ReactNode {
  const router = useHistory();
  const { hash } = useLocation();
  const [text, setText] = usePlace('pasted', Text, '');
  const [outcome, setOutcome] = useState<Outcome | null>(null);

  const report = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (outcome) report.current?.scrollIntoView({ block: 'nearest' });
  }, [outcome]);

  /** Whether all went well. */
  async function take(items: readonly (File | string)[]): Promise<boolean> {
    const collected = await takeIn(items, chosen ? [chosen, ...kept] : kept);
    if (collected.batches.length > 0) choose(collected.batches[0].assignment);
    setOutcome({ ...collected, isStored: !hasUnsaved() });
    return collected.problems.length === 0 && !hasUnsaved();
  }

  async function takeText(typed: string): Promise<void> {
    // What gave trouble stays in the field, where its lines can be found.
    setText((await take([typed])) ? '' : typed);
  }

  const takeLink = useEffectEvent(() => {
    setQueryParam('tab', 'results');
    void takeText([location.origin + location.pathname + hash, text].join('\n').trim());
    router.replace({ search: currentAddress().search, hash: '' });
  });
  useEffect(() => {
    if (isHandInLink(hash)) queueMicrotask(takeLink);
  }, [hash]);

  return (
    <Card aria-label="Додати роботи" className="screen-only">
      <Stack>
        <PasteField
          label="Вставте посилання на роботи або на завдання — хоч цілий чат"
          rows={3}
          value={text}
          onChange={setText}
          onLongPaste={(file) => void take([file])}
        />
        <Row>
          <Button primary onClick={() => void takeText(text)}>
            Додати роботи
          </Button>
          <FileButton multiple onFiles={(files) => void take(files)}>
            Вибрати файли
          </FileButton>
        </Row>
        <div ref={report} role="status" className={styles.outcome}>
          <StorageWarning />
          {outcome && <Report outcome={outcome} shown={chosen && idOf(chosen)} />}
        </div>
        <Hint>
          Сайт нікуди нічого не надсилає: роботи перевіряє й зберігає цей браузер. Наполегливий
          студент може підглянути відповіді або підробити роботу, тож для іспиту беріть Moodle.
        </Hint>
      </Stack>
    </Card>
  );
}

interface ReportProps {
  readonly outcome: Outcome;
  /** The id of the assignment whose table is on screen. */
  readonly shown: string | null;
}

function Report({ outcome, shown }: ReportProps): ReactNode {
  const { batches, found, repeated, removed, damaged, problems, isStored } = outcome;
  const isGood = isStored && batches.some(({ added }) => added.length > 0);
  return (
    <>
      {found + batches.length > 0 && (
        <Notice tone={isGood ? 'good' : undefined}>
          Знайдено робіт: {found}.{repeated > 0 && ` Із них уже були в таблиці: ${repeated}.`}
          {removed > 0 &&
            ` Із них ви раніше вилучили: ${removed}; повернути їх можна під таблицею.`}
          {damaged > 0 && ` Пошкоджених: ${damaged}.`}
          {batches.map(({ assignment, added }) => (
            <div key={idOf(assignment)} className={styles.batch}>
              «{titleOf(assignment)}». {isStored ? 'Додано' : 'Перевірено, але не збережено'} робіт:{' '}
              {added.length}.{' '}
              {idOf(assignment) !== shown && (
                <Button onClick={() => choose(assignment)}>Показати таблицю</Button>
              )}
            </div>
          ))}
        </Notice>
      )}
      {problems.length > 0 && (
        <Notice tone="warning" tabIndex={0}>
          <ul>
            {problems.map((problem, at) => (
              <li key={at}>
                <Message text={problem} />
              </li>
            ))}
          </ul>
        </Notice>
      )}
    </>
  );
}
