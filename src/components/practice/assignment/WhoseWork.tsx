import type { ReactNode } from 'react';
import type { Seat } from '../../../classroom/records';
import { seatKey } from '../../../classroom/seats';
import { Button, Card, Hint, Stack } from '../../ui/controls';
import styles from './styles.module.css';

interface Props {
  readonly seats: readonly Seat[];
  /** The name that the chosen work will bear from now on, if it is another. */
  readonly newName?: string;
  readonly onChoose: (seat: Seat) => void;
  readonly onFresh: () => void;
}

/** A computer may be shared, so the link never opens straight on somebody's answers. */
export function WhoseWork({ seats, newName, onChoose, onFresh }: Props): ReactNode {
  return (
    <Card aria-label="Чия це робота?">
      <Stack className={styles.seats}>
        <h2>Чия це робота?</h2>
        {newName && (
          <p role="alert">
            Під цим номером уже є відповіді. Якщо вони ваші, їх буде підписано новим ім’ям:{' '}
            <bdi>{newName}</bdi>. Під попереднім ім’ям їх більше не буде.
          </p>
        )}
        {seats.map((seat, at) => (
          <Button key={seatKey(seat)} primary={!newName && at === 0} onClick={() => onChoose(seat)}>
            Це я: <bdi>{seat.name}</bdi>, №&nbsp;{seat.number}
          </Button>
        ))}
        <Button primary={Boolean(newName)} onClick={onFresh}>
          Це не я: почати свою роботу
        </Button>
        {!newName && (
          <Hint>У цьому браузері завдання вже відкривали. Нічиї відповіді не буде стерто.</Hint>
        )}
      </Stack>
    </Card>
  );
}
