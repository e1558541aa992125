import { useState, type ReactNode } from 'react';
import FullScreen from '../../ui/FullScreen';
import { Player } from '../../views/Player';
import type { Position } from '../../views/Player/position';
import { useLesson } from '../Lesson/context';

interface Props {
  readonly step: number;
  readonly onClose: () => void;
}

/** The lesson's network with a timeline instead of its beats. */
export default function FullScreenPlayer({ step, onClose }: Props): ReactNode {
  const { setup, example, change } = useLesson();
  const [position, onPosition] = useState<Position>({ step });
  return (
    <FullScreen bare label="Програвач на весь екран" onClose={onClose}>
      <Player
        room="screen"
        onLeave={onClose}
        onSetup={change}
        {...{ setup, example, position, onPosition }}
      />
    </FullScreen>
  );
}
