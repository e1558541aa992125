import { useState, type ReactNode } from 'react';
import { Player as AnyPlayer } from '../views/Player';
import type { Mode, Position } from '../views/Player/frames';
import { useNotebook } from './Notebook';
import { NOTEBOOK_FOOTER } from './Notebook/Footer';

/** The player on the page's shared network. */
export function Player({ mode }: { readonly mode?: Mode }): ReactNode {
  const { setup, weightMarks, change } = useNotebook();
  const [position, setPosition] = useState<Position>({ step: 0 });
  return (
    <AnyPlayer
      setup={setup}
      onSetup={change}
      position={position}
      onPosition={setPosition}
      initialMode={mode}
      weightMarks={weightMarks}
      footer={NOTEBOOK_FOOTER}
    />
  );
}
