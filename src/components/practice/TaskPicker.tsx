import { useHistory } from '@docusaurus/router';
import { useBaseUrlUtils } from '@docusaurus/useBaseUrl';
import { useState, type ReactNode, type SyntheticEvent } from 'react';
import {
  LAST_VARIANT,
  modeFor,
  modesOf,
  parseVariant,
  taskAddress,
  type PracticeMode,
} from '../../practice/taskId';
import { MODE_TITLES } from '../../practice/wording/tasks';
import { Button, Card, Field, Hint, RadioGroup, Row, Stack } from '../ui/controls';
import { BAD_VARIANT, KindAndSize, type Sort } from '../views/KindAndSize';
import styles from './styles.module.css';

const ABOUT_MODES: Record<PracticeMode, string> = {
  training: 'Кожну відповідь перевіряємо одразу; є підказки.',
  test: 'Без підказок. Перевірка й розбір — наприкінці; кожну помилку рахуємо один раз.',
  paper: 'Ви розв’язуєте на папері, а на сайті вводите лише останню таблицю.',
};

export function TaskPicker(): ReactNode {
  const router = useHistory();
  const { withBaseUrl } = useBaseUrlUtils();
  const [sort, setSort] = useState<Sort>({ kind: 'relief', size: 8 });
  const [asked, setMode] = useState<PracticeMode>('training');
  const mode = modeFor(sort.kind, asked);
  const [typed, setTyped] = useState('1');
  const variant = parseVariant(typed);

  function start(event: SyntheticEvent): void {
    event.preventDefault();
    if (variant) router.push(withBaseUrl(taskAddress({ ...sort, variant }, mode)));
  }

  return (
    <Card>
      <form onSubmit={start}>
        <Stack>
          <h2>Вибрати самостійно</h2>
          <KindAndSize value={sort} onChange={setSort} />
          <RadioGroup
            legend="Режим"
            value={mode}
            options={modesOf(sort.kind).map((each) => [each, MODE_TITLES[each]])}
            onChange={setMode}
          />
          <Hint>{ABOUT_MODES[mode]}</Hint>
          <Row className={styles.fields}>
            <Field
              label="Номер варіанта"
              inputMode="numeric"
              value={typed}
              problem={variant ? null : BAD_VARIANT}
              onChange={setTyped}
            />
            <Button onClick={() => setTyped(String(1 + Math.floor(Math.random() * LAST_VARIANT)))}>
              Випадковий
            </Button>
            <Button type="submit" primary>
              Почати
            </Button>
          </Row>
        </Stack>
      </form>
    </Card>
  );
}
