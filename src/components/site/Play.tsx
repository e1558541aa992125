import type { ReactNode } from 'react';
import { bookSetup } from '../../networks/ready/book';
import { Notice } from '../ui/controls';
import { Player } from '../views/Player';
import { usePositionInAddress } from '../views/Player/usePositionInAddress';
import { useLinkedSetup } from '../views/Stage/useLinkedSetup';

/** Fig. 2.3, as the page's address has it. */
export function Play(): ReactNode {
  const { setup, example, damaged, change } = useLinkedSetup(bookSetup(false));
  const [position, onPosition] = usePositionInAddress();
  return (
    <>
      {damaged && (
        <Notice tone="warning" role="alert">
          Посилання пошкоджене або неповне: мережу з нього прочитати не вдалося. Показуємо приклад
          із підручника.
        </Notice>
      )}
      <Player room="window" onSetup={change} {...{ setup, example, position, onPosition }} />
    </>
  );
}
