import type { ReactNode } from 'react';
import { LevelSlider } from '../../views/Terrain/LevelSlider';
import { useLevel } from '../../views/Terrain/useLevel';
import { useBeat } from '../Lesson/context';
import { Flood } from './water';

const PACE = { climb: 9000, rest: 1800 };

/** Water that the reader raises. */
export default function RisingWater(): ReactNode {
  const control = useLevel(useBeat().relief, PACE);
  return (
    <>
      <LevelSlider label="Рівень" control={control} />
      <div aria-live={control.playing ? 'off' : 'polite'}>
        <Flood level={control.level} exact />
      </div>
    </>
  );
}
