// Scenes whose code is fetched only when the reader comes near them.
import { useState, type ComponentType, type ReactNode } from 'react';
import { onDemand } from '../../ui/onDemand';
import { useBeat, useCurrent } from '../Lesson/context';

function later(Scene: ComponentType): ComponentType {
  return function Later(): ReactNode {
    const own = useBeat();
    const near = useCurrent(({ number }) => Math.abs(number - own.number) < 2);
    const [wanted, setWanted] = useState(false);
    if (near && !wanted) setWanted(true);
    // The room is kept, so that the text below does not move.
    return <div style={{ minHeight: '9rem' }}>{wanted && <Scene />}</div>;
  };
}

export const MailMap = later(onDemand(() => import('./Map')));
export const RisingWater = later(onDemand(() => import('./RisingWater')));
