import type { ReactNode } from 'react';
import { floodAt, stepOf, withoutStars } from '../../../algorithm';
import { reliefOf } from '../../../networks/setup';
import { tellFlood } from '../../../text/lessons/flood';
import { formatNumber } from '../../../text/numbers';
import { Lines } from '../../ui/RichText/Lines';
import type { LegendTexts } from '../../views/GraphView/Legend';
import { groundAt } from '../../views/Terrain/groundAt';
import { useBeat } from '../Lesson/context';
import { Show } from '../LessonStage/view';

const LEGEND: LegendTexts = {
  checked: 'під водою: вага остаточна',
  weighted: 'на березі: вага тимчасова',
  unreached: 'шляху ще не знайдено',
};

interface FloodProps {
  readonly level: number;
  readonly quiet?: boolean;
  /** The reader moves the level, and the water keeps up with it. */
  readonly exact?: boolean;
}

/** The water at a level, and what it is doing there. */
export function Flood({ level, quiet, exact }: FloodProps): ReactNode {
  const { setup } = useBeat();
  const flood = floodAt(reliefOf(setup), level);
  return (
    <>
      {!quiet && <Lines lines={[tellFlood(reliefOf(setup), flood)]} />}
      <Show
        caption={`Рівень води: ${formatNumber(Math.round(level * 100) / 100)}`}
        legend={LEGEND}
        graph={{
          // The lesson has not told of stars yet.
          table: withoutStars(flood.table),
          marks: { settled: flood.under.map(({ vertex }) => vertex) },
          finished: flood.shore.length === 0,
          ground: groundAt(setup, level, exact),
        }}
      />
    </>
  );
}

/** The water as it reaches the vertex of this step, or `halfway` up to it, where nothing happens to tell of. */
export function Water({
  step,
  halfway,
}: {
  readonly step: number;
  readonly halfway?: boolean;
}): ReactNode {
  const { weight } = stepOf(reliefOf(useBeat().setup), step);
  return <Flood level={halfway ? weight / 2 : weight} quiet={halfway} />;
}
