import { useMemo, type ReactNode } from 'react';
import { floodAt } from '../../algorithm';
import { drawLandscape } from '../../networks/picture/drawing';
import { reliefOf } from '../../networks/setup';
import { contourStep, topOf } from '../../networks/picture/terrain/ground';
import { narrateFlood } from '../../text/floodNarration';
import { noWeightSign } from '../../text/notation';
import { formatNumber } from '../../text/numbers';
import { Hint } from '../ui/controls';
import { RichText } from '../ui/RichText';
import { Legend, type LegendTexts } from '../views/GraphView/Legend';
import { SetupControls } from '../views/Player/SetupControls';
import { Scene } from '../views/Scene';
import { Terrain } from '../views/Terrain';
import { LevelSlider } from '../views/Terrain/LevelSlider';
import { Parcels } from '../views/Terrain/Parcels';
import { useLevel } from '../views/Terrain/useLevel';
import { EditableGraph } from '../views/weights/EditableGraph';
import { useNotebook } from './Notebook';
import { NotebookStatus } from './Notebook/Status';

const PACE = { climb: 9000, rest: 1800 };
const LEGEND: LegendTexts = {
  checked: 'під водою: вага остаточна',
  weighted: 'на березі: вага тимчасова',
  unreached: 'шляху ще не знайдено',
};

/** The page's network on its terrain, with water that the reader raises. */
export function RisingWater(): ReactNode {
  const { setup, weights, change } = useNotebook();
  const { network } = setup;
  const relief = reliefOf(setup);
  const control = useLevel(relief, PACE);
  const { level } = control;
  const flood = floodAt(relief, level);
  const drawing = useMemo(() => drawLandscape(network), [network]);

  // React skips an element that it has seen, and these do not depend on the level.
  const { noWeight, toolbar, notes } = useMemo(
    () => ({
      noWeight: noWeightSign(relief),
      toolbar: <SetupControls setup={setup} onSetup={change} />,
      notes: (
        <>
          <Legend texts={LEGEND} />
          <Hint>
            Колір і тонкі лінії показують відстань від початкової вершини; різниця висот між
            сусідніми лініями — {formatNumber(contourStep(topOf(relief)))}. Точна ця відстань лише
            на ребрах.
          </Hint>
          <NotebookStatus />
        </>
      ),
    }),
    [relief, setup, change],
  );

  return (
    <Scene
      label="Рельєф і вода"
      toolbar={toolbar}
      picture={
        <EditableGraph
          {...weights}
          drawing={drawing}
          // The lesson has not told of stars yet.
          table={flood.table.map((row) => ({ ...row, checked: false }))}
          noWeight={noWeight}
          marks={{ settled: flood.under.map(({ vertex }) => vertex) }}
          finished={flood.shore.length === 0}
          ground={() => <Terrain relief={relief} plan={drawing} level={level} />}
          traffic={<Parcels relief={relief} plan={drawing} level={level} />}
        />
      }
      controls={<LevelSlider label="Рівень" control={control} />}
      narration={<RichText text={narrateFlood(relief, flood)} />}
    >
      {notes}
    </Scene>
  );
}
