import Link from '@docusaurus/Link';
import { useEffect, useState, type ReactNode } from 'react';
import { packLink } from '../../formats/labLink';
import { isLarge, writeLabState } from '../../formats/labState';
import { orExample, type Setup } from '../../networks/setup';
import { Notice } from '../ui/controls';
import { Failure } from '../ui/Failure';
import { changeAddress } from '../ui/hooks/useQuery';
import { Message } from '../ui/Update';
import { Player } from '../views/Player';
import { usePositionInAddress } from '../views/Player/usePositionInAddress';
import { withEngine } from './engine';
import { Busy } from './useJob';
import { ZoomableGraph } from './zoom/ZoomableGraph';

type Opened = { example: Setup } | { refusal: string } | { error: unknown };

async function open(fragment: string): Promise<Opened> {
  const state = await withEngine((engine) => engine.restore('link', fragment));
  if ('refusal' in state) return state;
  const { network, source, unit } = state;
  return isLarge(network) || source === ''
    ? { refusal: 'Програвач показує мережі, у яких від однієї до ста вершин.' }
    : { example: { network, source, unit } };
}

/** The player's page, on a network that a link from the lab holds. */
export default function LinkedPlayer({ fragment }: { readonly fragment: string }): ReactNode {
  const [opened, setOpened] = useState<Opened | null>(null);
  const [edited, setEdited] = useState<Setup | null>(null);
  const [position, onPosition] = usePositionInAddress();
  useEffect(() => {
    open(fragment).then(setOpened, (error: unknown) => setOpened({ error }));
  }, [fragment]);

  if (!opened) return <Busy label="Відкриваємо мережу…" />;
  if ('error' in opened) return <Failure of="Мережу не відкрито." error={opened.error} />;
  if ('refusal' in opened) {
    return (
      <Notice tone="warning" role="alert">
        <Message text={`Мережу з посилання не відкрито. ${opened.refusal}`} />{' '}
        <Link to="/play/">Відкрити приклад із підручника</Link>
      </Notice>
    );
  }
  const { example } = opened;
  function onSetup(next: Setup): void {
    setEdited(orExample(next, example));
    const hash = packLink(writeLabState({ ...next, step: 0 }));
    if (hash !== null) changeAddress({ hash });
  }
  return (
    <Player
      room="window"
      setup={edited ?? example}
      Picture={ZoomableGraph}
      {...{ example, onSetup, position, onPosition }}
    />
  );
}
