import type { ReactNode } from 'react';
import type { HandIn } from '../../classroom/handIn';
import { Button, Card, Hint, LinkButton, Stack } from '../ui/controls';
import { LinkField } from '../ui/transfer';
import styles from './styles.module.css';

interface Props {
  readonly work: HandIn;
  /** The student's own list of tasks, if it was solved in this browser. */
  readonly home: string | undefined;
  readonly onTeacher: () => void;
}

/** A hand-in's link, opened where no teacher has its assignment: most often by its author. */
export function OpenedWork({ work, home, onTeacher }: Props): ReactNode {
  return (
    <Card className={styles.opened}>
      <Stack>
        <h1>Це посилання на роботу</h1>
        <p>
          Робота №&nbsp;{work.number}: <bdi>{work.name}</bdi>. Якщо вона ваша, надішліть це
          посилання викладачеві: сайт сам нічого не надсилає.
        </p>
        <LinkField
          primary
          label="Посилання на роботу"
          link={location.origin + location.pathname + location.hash}
        >
          {home && <LinkButton to={home}>До завдань</LinkButton>}
        </LinkField>
        <Hint>Ви викладач і отримали це посилання від студента?</Hint>
        <div>
          <Button onClick={onTeacher}>Перевірити роботу</Button>
        </div>
      </Stack>
    </Card>
  );
}
