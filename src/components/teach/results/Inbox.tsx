import { useHistory, useLocation } from '@docusaurus/router';
import { sum } from 'd3';
import {
  useEffect,
  useEffectEvent,
  useRef,
  useState,
  useSyncExternalStore,
  type ReactNode,
} from 'react';
import * as v from 'valibot';
import { isHandInLink } from '../../../classroom/handIn';
import { Button, Card, Hint, Row, Stack } from '../../ui/controls';
import { currentAddress, setQueryParam } from '../../ui/hooks/useQuery';
import { hasUnsaved, StorageWarning, useStoredCount } from '../../ui/storage';
import { promised } from '../../ui/storage/persist';
import { useTabState } from '../../ui/storage/useTabState';
import { FileButton, PasteField, useDownload } from '../../ui/transfer';
import { choose, type Assignments } from '../assignments';
import { uncopiedOf } from '../works';
import { Report } from './Report';
import { SaveCopy } from './SaveCopy';
import styles from './styles.module.css';
import { takeIn, type Intake } from './takeIn';

const Text = v.string();

/** Takes hand-ins from pasted text, from files, and from the link that opened the page. */
export function Inbox({ chosen, kept }: Assignments): ReactNode {
  const router = useHistory();
  const { hash } = useLocation();
  const [text, setText] = useTabState('pasted', Text, '');
  const [intake, setIntake] = useState<Intake | null>(null);
  const [download, help] = useDownload();
  const filled = intake?.batches.map(({ assignment }) => assignment) ?? [];
  const isPromised = useSyncExternalStore(promised.subscribe, promised.get, () => false);
  const atRisk = useStoredCount(() =>
    isPromised && !hasUnsaved() ? 0 : sum(filled, (each) => uncopiedOf(each).length),
  );

  const report = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (intake) report.current?.scrollIntoView({ block: 'nearest' });
  }, [intake]);

  /** Whether all went well. */
  async function take(items: readonly (File | string)[]): Promise<boolean> {
    const collected = await takeIn(items, chosen ? [chosen, ...kept] : kept);
    if (collected.batches.length > 0) choose(collected.batches[0].assignment);
    setIntake(collected);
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
          onLongPaste={(file) => void file.text().then((pasted) => take([pasted]))}
        />
        <Row>
          <Button primary={atRisk === 0} onClick={() => void takeText(text)}>
            Додати роботи
          </Button>
          <FileButton multiple onFiles={(files) => void take(files)}>
            Вибрати файли
          </FileButton>
        </Row>
        <div ref={report} role="status" className={styles.outcome}>
          <StorageWarning />
          {intake && <Report intake={intake} chosen={chosen} />}
          {atRisk > 0 && <p>Цей браузер може стерти роботи. Робіт без копії: {atRisk}.</p>}
          {(atRisk > 0 || help) && filled.length > 0 && (
            <SaveCopy primary={atRisk > 0} assignments={filled} download={download}>
              Зберегти копію
            </SaveCopy>
          )}
        </div>
        {help}
        <Hint>
          Сайт нікуди нічого не надсилає: роботи перевіряє й зберігає цей браузер. Наполегливий
          студент може підглянути відповіді або підробити роботу, тож для іспиту беріть Moodle.
        </Hint>
      </Stack>
    </Card>
  );
}
