import { startTransition, useState, type ReactNode } from 'react';
import { Player } from '../views/Player';
import type { Position } from '../views/Player/position';
import type { SetupProps } from '../views/Stage/SetupControls';
import { ZoomableGraph } from './zoom/ZoomableGraph';

interface Props extends SetupProps {
  readonly step: number;
  readonly onStep: (step: number) => void;
}

/** The player. It starts on `step`, and reports each new one for links and storage. */
export function LabPlayer({ setup, onSetup, step, onStep }: Props): ReactNode {
  const [position, setPosition] = useState<Position>({ step });

  function onPosition(next: Position): void {
    setPosition(next);
    // The rest of the lab can wait until the step has been painted.
    if (next.step !== position.step) startTransition(() => onStep(next.step));
  }

  return (
    <Player
      room="window"
      setup={setup}
      onSetup={onSetup}
      position={position}
      onPosition={onPosition}
      Picture={ZoomableGraph}
    />
  );
}
