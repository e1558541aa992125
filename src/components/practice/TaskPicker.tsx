import { useHistory } from '@docusaurus/router';
import { useBaseUrlUtils } from '@docusaurus/useBaseUrl';
import { useState, type ReactNode, type SyntheticEvent } from 'react';
import { LAST_VARIANT, parseVariant, taskAddress, type PracticeMode } from '../../practice/taskId';
import { MODE_TITLES } from '../../practice/wording/tasks';
import { Button, Card, Field, Hint, RadioGroup, Row, Stack } from '../ui/controls';
import { BAD_VARIANT, KindAndSize, type Sort } from '../views/KindAndSize';
import styles from './styles.module.css';

const MODES = (['training', 'test'] as const).map((mode) => [mode, MODE_TITLES[mode]] as const);

export function TaskPicker(): ReactNode {
  const router = useHistory();
  const { withBaseUrl } = useBaseUrlUtils();
  const [sort, setSort] = useState<Sort>({ kind: 'relief', size: 8 });
  const [mode, setMode] = useState<PracticeMode>('training');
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
          <RadioGroup legend="Режим" value={mode} options={MODES} onChange={setMode} />
          <Hint>
            {mode === 'training'
              ? 'Кожну відповідь перевіряємо одразу; є підказки.'
              : 'Без підказок. Перевірка й розбір — наприкінці; кожну помилку рахуємо один раз.'}
          </Hint>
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
