import Link from '@docusaurus/Link';
import { useHistory } from '@docusaurus/router';
import { useBaseUrlUtils } from '@docusaurus/useBaseUrl';
import { useState, type ReactNode, type SyntheticEvent } from 'react';
import type { Series } from '../../classroom/tasks';
import {
  LAST_VARIANT,
  parseOrdinal,
  taskAddress,
  type PracticeMode,
} from '../../practice/tasks/id';
import { modeFor, modesOf } from '../../practice/tasks';
import { Button, Card, Disclosure, Field, Hint, Row, Stack } from '../ui/controls';
import { askOrdinal, KindAndSize, ModeChoice } from '../views/taskChoices';
import styles from './styles.module.css';

/** Folded, so that the page shows the kinds of task once: in the list of skills. */
export function TaskPicker(): ReactNode {
  const router = useHistory();
  const { withBaseUrl } = useBaseUrlUtils();
  const [series, setSeries] = useState<Series>({ kind: 'relief', size: 8 });
  const [asked, setMode] = useState<PracticeMode>('training');
  const mode = modeFor(series.kind, asked);
  const [typed, setTyped] = useState('1');
  const variant = parseOrdinal(typed, LAST_VARIANT);

  function start(event: SyntheticEvent): void {
    event.preventDefault();
    if (variant) router.push(withBaseUrl(taskAddress({ ...series, variant }, mode)));
  }

  return (
    <Card>
      <Disclosure summary="Вибрати розмір, режим і номер варіанта">
        <form onSubmit={start}>
          <Stack>
            <KindAndSize value={series} onChange={setSeries} />
            <ModeChoice modes={modesOf(series.kind)} value={mode} onChange={setMode} />
            <Row className={styles.fields}>
              <Field
                label="Номер варіанта"
                inputMode="numeric"
                value={typed}
                problem={variant ? null : askOrdinal(LAST_VARIANT)}
                onChange={setTyped}
              />
              <Button type="submit" primary>
                Почати
              </Button>
            </Row>
            <Hint>
              Для вправи на власній мережі відкрийте її в <Link to="/lab">лабораторії</Link> та
              натисніть «Розв’язати самостійно».
            </Hint>
          </Stack>
        </form>
      </Disclosure>
    </Card>
  );
}
