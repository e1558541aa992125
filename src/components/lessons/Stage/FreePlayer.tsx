import { useState, type ReactNode } from 'react';
import { FullScreen } from '../../ui/FullScreen';
import { Player } from '../../views/Player';
import type { Position } from '../../views/Player/frames';
import { useLesson } from '../Lesson/context';

interface Props {
  readonly step: number;
  readonly projector: boolean;
  readonly onClose: () => void;
}

/** The lab's player on the lesson's network: by blocks, by itself, with questions or for a room. */
export default function FreePlayer({ step, projector, onClose }: Props): ReactNode {
  const { setup, change } = useLesson();
  const [position, setPosition] = useState<Position>({ step });
  const player = { setup, onSetup: change, position, onPosition: setPosition };
  return projector ? (
    <Player {...player} onLeaveProjector={onClose} />
  ) : (
    <FullScreen windowed label="Весь алгоритм" onClose={onClose}>
      <h2>Весь алгоритм</h2>
      <Player {...player} />
    </FullScreen>
  );
}
