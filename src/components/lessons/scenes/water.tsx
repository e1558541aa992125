import type { ReactNode } from 'react';
import { floodAt, stepOf, withoutStars } from '../../../algorithm';
import { tellFlood } from '../../../text/lessons/flood';
import { formatNumber } from '../../../text/numbers';
import type { LegendTexts } from '../../views/GraphView/Legend';
import { terrainAt } from '../../views/Terrain/terrainAt';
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
  /** The water follows the level at once, for a slider. */
  readonly exact?: boolean;
}

/** The water at a level, and what it is doing there. */
export function Flood({ level, quiet, exact }: FloodProps): ReactNode {
  const { setup, relief } = useBeat();
  const flood = floodAt(relief, level);
  return (
    <Show
      words={quiet ? [] : [tellFlood(relief, flood)]}
      caption={`Рівень води: ${formatNumber(Math.round(level * 100) / 100)}`}
      legend={LEGEND}
      graph={{
        // The lesson has not told of stars yet.
        table: withoutStars(flood.table),
        marks: { settled: flood.under.map(({ vertex }) => vertex) },
        finished: flood.shore.length === 0,
        terrain: terrainAt(setup, level, exact),
      }}
    />
  );
}

interface WaterProps {
  readonly step: number;
  /** The water is halfway up to that vertex, and nothing is said. */
  readonly halfway?: boolean;
}

/** The water as it reaches the vertex of this step. */
export function Water({ step, halfway }: WaterProps): ReactNode {
  const { weight } = stepOf(useBeat().relief, step);
  return <Flood level={halfway ? weight / 2 : weight} quiet={halfway} />;
}
