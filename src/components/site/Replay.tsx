import { useState, type ReactNode } from 'react';
import { bookSetup } from '../../networks/ready/book';
import { ONE_WAY_SETUP } from '../../networks/ready/oneWay';
import { orExample } from '../../networks/setup';
import { Player } from '../views/Player';
import type { Position } from '../views/Player/position';

interface Props {
  /** A small network with one-way roads, in place of Fig. 2.3. */
  readonly oneWay?: boolean;
  /** On the home page's first screen, where it leaves room for the title and the buttons. */
  readonly cover?: boolean;
}

/** The player in a page of text. */
export function Replay({ oneWay, cover }: Props): ReactNode {
  const example = oneWay ? ONE_WAY_SETUP : bookSetup(false);
  const [setup, setSetup] = useState(example);
  const [position, onPosition] = useState<Position>({ step: 0 });
  return (
    <Player
      room={cover ? 'cover' : 'text'}
      label={oneWay ? 'Програвач з односторонніми дорогами' : undefined}
      onSetup={(next) => setSetup(orExample(next, example))}
      {...{ setup, example, position, onPosition }}
    />
  );
}
