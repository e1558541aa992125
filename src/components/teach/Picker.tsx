import type { ReactNode } from 'react';
import { idOf, NEW_ASSIGNMENT, type Assignment } from '../../classroom/assignment';
import { datedTitleOf, summaryOf, titleOf } from '../../classroom/wording';
import { Button, Hint, Notice, Row, Select } from '../ui/controls';
import { setQueryParam } from '../ui/hooks/useQuery';
import { remove } from '../ui/storage';
import { choose, keepAssignment, setDraft, type Assignments } from './assignments';
import styles from './styles.module.css';

function startNew(): void {
  setDraft(NEW_ASSIGNMENT);
  setQueryParam('tab', 'set');
}

/** Names the chosen assignment above every tab, and offers the others. */
export function Picker({ kept, damaged, chosen }: Assignments): ReactNode {
  // It comes from a link, or another tab has removed it.
  const notKept = chosen && !kept.includes(chosen) ? chosen : null;
  const all = notKept ? [notKept, ...kept] : kept;
  const labelOf = (one: Assignment): string =>
    all.some((other) => other !== one && titleOf(other) === titleOf(one))
      ? datedTitleOf(one)
      : titleOf(one);
  const options = all.map((each): [string, string] => [idOf(each), labelOf(each)]);
  return (
    <div className="screen-only">
      {all.length > 0 && (
        <Row className={styles.picker}>
          <Select
            label="Завдання"
            value={chosen ? idOf(chosen) : ''}
            options={chosen ? options : [['', 'нове, ще не створене'], ...options]}
            onChange={(id) => all.filter((each) => idOf(each) === id).forEach(choose)}
          />
          {chosen && (
            <>
              <Hint>{summaryOf(chosen)}</Hint>
              <Button onClick={startNew}>Нове завдання</Button>
            </>
          )}
        </Row>
      )}
      {notKept && (
        <Notice tone="warning">
          <p>
            Цього завдання не збережено в цьому браузері, тож посилання на роботи його не знайдуть.
          </p>
          <Button onClick={() => keepAssignment(notKept)}>Додати до моїх завдань</Button>
        </Notice>
      )}
      {damaged.length > 0 && (
        <Notice tone="warning" role="alert">
          <p>
            Пошкоджених завдань у цьому браузері: {damaged.length}. Вставте посилання на таке
            завдання на вкладці «Результати», і воно повернеться з усіма роботами.
          </p>
          <Button onClick={() => remove(...damaged)}>Зрозуміло</Button>
        </Notice>
      )}
    </div>
  );
}
