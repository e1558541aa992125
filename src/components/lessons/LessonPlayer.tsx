import type { ReactNode } from 'react';
import * as v from 'valibot';
import { usePlace } from '../ui/storage/place';
import { Player as AnyPlayer } from '../views/Player';
import type { Mode, Position } from '../views/Player/frames';
import { useNotebook } from './Notebook';
import { NOTEBOOK_FOOTER } from './Notebook/Footer';

const Place = v.object({ step: v.number(), frame: v.optional(v.number()) });
const START = { step: 0 };

/** The player on the page's shared network. */
export function Player({ mode }: { readonly mode?: Mode }): ReactNode {
  const { setup, weights, change } = useNotebook();
  const [position, setPosition] = usePlace<Position>('player', Place, START);
  return (
    <AnyPlayer
      setup={setup}
      onSetup={change}
      position={position}
      onPosition={setPosition}
      initialMode={mode}
      weightMarks={weights}
      footer={NOTEBOOK_FOOTER}
    />
  );
}
