import { useMemo, useState, type ReactNode } from 'react';
import { LAST_VARIANT, parseOrdinal } from '../../practice/taskId';
import { makeTask } from '../../practice/variants';
import { Button, Card, Field, Notice, RadioGroup, Row, Stack } from '../ui/controls';
import { askOrdinal, KindAndSize, type Sort } from '../views/taskChoices';
import { Key } from './Key';
import styles from './styles.module.css';
import { Worksheet } from './Worksheet';

const MOST_AT_ONCE = 60;

function rangeProblem(first: number | null, last: number | null): string | null {
  if (last === null) return askOrdinal(LAST_VARIANT);
  if (first === null) return null;
  if (last < first) return 'Останній варіант не може бути меншим за перший.';
  return last - first >= MOST_AT_ONCE
    ? `За раз можна підготувати до ${MOST_AT_ONCE} варіантів.`
    : null;
}

export function Teach(): ReactNode {
  const [sort, setSort] = useState<Sort>({ kind: 'relief', size: 8 });
  const [range, setRange] = useState({ first: '1', last: '2' });
  const [paper, setPaper] = useState<'worksheets' | 'keys'>('worksheets');
  const first = parseOrdinal(range.first, LAST_VARIANT);
  const last = parseOrdinal(range.last, LAST_VARIANT);
  const problem = rangeProblem(first, last);
  const tasks = useMemo(
    () =>
      first && last && !problem
        ? Array.from({ length: last - first + 1 }, (_, at) =>
            makeTask({ ...sort, variant: first + at }),
          )
        : [],
    [sort, first, last, problem],
  );
  const Paper = paper === 'keys' ? Key : Worksheet;

  return (
    <>
      <div className="screen-only">
        <h1>Викладачам</h1>
        <p>
          Роздрукуйте завдання для групи, по варіанту на аркуш A4, і окремо — відповіді. Номер
          варіанта дає те саме завдання на будь-якому пристрої.
        </p>
        <Card>
          <Stack>
            <KindAndSize value={sort} onChange={setSort} />
            <Row className={styles.range}>
              <Field
                label="Перший варіант"
                inputMode="numeric"
                value={range.first}
                problem={first ? null : askOrdinal(LAST_VARIANT)}
                onChange={(text) => setRange({ ...range, first: text })}
              />
              <Field
                label="Останній варіант"
                inputMode="numeric"
                value={range.last}
                problem={problem}
                onChange={(text) => setRange({ ...range, last: text })}
              />
            </Row>
            <RadioGroup
              legend="Що друкувати"
              value={paper}
              options={[
                ['worksheets', 'Аркуші із завданнями'],
                ['keys', 'Відповіді'],
              ]}
              onChange={setPaper}
            />
            <Notice tone="warning">
              Відповіді обчислює браузер, і студент може відкрити цю сторінку так само, як ви. Це
              матеріал для навчання, а не захищений іспит.
            </Notice>
            <Row>
              <Button primary disabled={tasks.length === 0} onClick={() => print()}>
                Друкувати
              </Button>
            </Row>
          </Stack>
        </Card>
      </div>
      {tasks.map((task) => (
        <Paper key={task.id.variant} task={task} />
      ))}
    </>
  );
}
