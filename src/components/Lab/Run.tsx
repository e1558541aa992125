import { useState, type ReactNode } from 'react';
import { Player } from '../Player';
import type { Position } from '../Player/frames';
import type { SetupProps } from '../Player/SetupControls';
import { ZoomableGraph } from './zoom/ZoomableGraph';

interface Props extends SetupProps {
  readonly step: number;
  readonly onStep: (step: number) => void;
}

/** The lessons' player. The step belongs to the lab's state; the block within it stays here. */
export function Run({ setup, onSetup, step, onStep }: Props): ReactNode {
  const [within, setWithin] = useState<Position>({ step });

  function onPosition(position: Position): void {
    setWithin(position);
    if (position.step !== step) onStep(position.step);
  }

  return (
    <Player
      setup={setup}
      onSetup={onSetup}
      position={within.step === step ? within : { step }}
      onPosition={onPosition}
      Picture={ZoomableGraph}
    />
  );
}
