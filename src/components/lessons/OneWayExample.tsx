import { useState, type ReactNode } from 'react';
import { ONE_WAY_SETUP } from '../../networks/ready/oneWay';
import { Player } from '../views/Player';
import type { Position } from '../views/Player/frames';

/** The player on a small network of its own, with one-way roads. */
export function OneWayExample(): ReactNode {
  const [setup, setSetup] = useState(ONE_WAY_SETUP);
  const [position, setPosition] = useState<Position>({ step: 0 });
  return <Player setup={setup} onSetup={setSetup} position={position} onPosition={setPosition} />;
}
