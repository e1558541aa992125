import { useMemo, useState, type ComponentType, type ReactNode } from 'react';
import * as v from 'valibot';
import { hasLongNames } from '../../../networks/names';
import type { Network } from '../../../networks/network';
import { reliefOf } from '../../../networks/setup';
import type { Attempt } from '../../../practice/attempts/stored';
import { narrateBlock, narrateStep } from '../../../text/narration';
import { noWeightSign } from '../../../text/notation';
import { Button, Hint, Select } from '../../ui/controls';
import { useMediaQuery } from '../../ui/hooks/useMediaQuery';
import { onDemand } from '../../ui/onDemand';
import { usePlace } from '../../ui/storage/place';
import { Flowchart } from '../Flowchart';
import { chartOfRun } from '../Flowchart/charts';
import type { GraphViewProps } from '../GraphView';
import { Legend } from '../GraphView/Legend';
import { RichText } from '../../ui/RichText';
import { Stepper, type Panel } from '../Stepper';
import { usePlayback } from '../Stepper/usePlayback';
import { ReliefTable } from '../tables/ReliefTable';
import { RoutesTable } from '../tables/RoutesTable';
import { EditableGraph } from '../weights/EditableGraph';
import { WeightList } from '../weights/WeightList';
import {
  framesOf,
  indexOfPosition,
  isFinal,
  levelOf,
  marksOf,
  positionAt,
  trailOf,
  type Mode,
  type Position,
} from './frames';
import { SetupControls, type SetupProps } from './SetupControls';

interface Props extends SetupProps {
  readonly position: Position;
  readonly onPosition: (position: Position) => void;
  readonly Picture?: ComponentType<GraphViewProps>;
  /** Shows it on a projector alone, until that is closed. */
  readonly onLeaveProjector?: () => void;
}

// They bring the exercises' grading and the contours, which most visits never need.
const Asking = onDemand(() => import('./Asking'), 'Завантажуємо запитання…');
const Terrain = onDemand(() => import('../Terrain/StepTerrain'));

const MODES = [
  ['steps', 'Кроками'],
  ['blocks', 'Блоками'],
  ['questions', 'Із запитаннями'],
] as const;
const AnyMode = v.picklist(MODES.map(([mode]) => mode));
const NO_ATTEMPTS: Partial<Record<number, Attempt>> = {};
const LEGEND = <Legend />;
const MOST_VERTICES_IN_SMALL_PICTURE = 12;

/** Replays Fig. 2.5 on any network: the picture, table, flowchart and narration of one frame. */
export function Player({ setup, onSetup, position, onPosition, ...props }: Props): ReactNode {
  const { network, unit } = setup;
  const relief = useMemo(() => reliefOf(setup), [setup]);
  const { vertices } = relief.graph;
  const [mode, setMode] = usePlace<Mode>('mode', AnyMode, 'steps');
  const frames = useMemo(() => framesOf(relief, mode), [relief, mode]);
  const noWeight = useMemo(() => noWeightSign(relief), [relief]);
  const chart = useMemo(() => chartOfRun(relief), [relief]);
  const [onTerrain, setOnTerrain] = useState(false);
  const narrow = useMediaQuery('(max-width: 699.98px)');
  const at = indexOfPosition(frames, position);
  // Another network or mode has other questions, so the answers belong to these frames alone.
  const [answered, setAnswered] = useState({ frames, attempts: NO_ATTEMPTS });
  const attempts = answered.frames === frames ? answered.attempts : NO_ATTEMPTS;
  const large = vertices.length > MOST_VERTICES_IN_SMALL_PICTURE || hasLongNames(vertices);

  const playback = usePlayback(at, frames.length - 1, (to) => {
    if (to === 0 && attempts !== NO_ATTEMPTS) setAnswered({ frames, attempts: NO_ATTEMPTS });
    onPosition(positionAt(frames, to));
  });

  const frame = frames[at];
  const { shows, visit, visits } = frame;
  const marks = marksOf(frame);
  const onNetwork = (next: Network): void => onSetup({ ...setup, network: next });
  const told =
    shows === 'step'
      ? narrateStep(relief, visits, noWeight)
      : narrateBlock(relief, visit, noWeight);

  // React skips an element that it has seen, and these do not depend on the step.
  const toolbar = useMemo(
    () => <SetupControls setup={setup} onSetup={onSetup} />,
    [setup, onSetup],
  );
  const settings = useMemo(
    () => <Select label="Режим" value={mode} options={MODES} onChange={setMode} />,
    [mode, setMode],
  );
  const corner = useMemo(
    () => (
      <Button
        aria-label="Рельєф під графом"
        aria-pressed={onTerrain}
        onClick={() => setOnTerrain(!onTerrain)}
      >
        Рельєф
      </Button>
    ),
    [onTerrain],
  );
  const ground: GraphViewProps['ground'] = (plan) => (
    <Terrain network={network} relief={relief} plan={plan} level={levelOf(frame)} />
  );

  const question = shows === 'question' && (
    <Asking
      key={at}
      setup={setup}
      visit={visit}
      display={{ Picture: props.Picture, longTable: large, flat: narrow && !props.Picture }}
      onPicture={large && narrow}
      attempt={attempts[at]}
      onAttempt={(attempt) => setAnswered({ frames, attempts: { ...attempts, [at]: attempt } })}
    />
  );

  const panels: Panel[] = [
    {
      id: 'chart',
      title: 'Блок-схема',
      content: <Flowchart chart={chart} trail={trailOf(frame)} />,
    },
    {
      id: 'weights',
      title: 'Ваги',
      content: <WeightList network={network} unit={unit} onChange={onNetwork} />,
    },
    {
      id: 'routes',
      title: 'Шляхи',
      content: (
        <RoutesTable relief={relief} marked caption="Найкоротші шляхи за готовим рельєфом" />
      ),
    },
  ];

  return (
    <Stepper
      label="Програвач алгоритму"
      playback={playback}
      asking={mode === 'questions'}
      question={question}
      skips={shows === 'question' && !attempts[at]?.answers.length}
      largePicture={large}
      onLeaveProjector={props.onLeaveProjector}
      toolbar={toolbar}
      picture={
        <EditableGraph
          network={network}
          unit={unit}
          table={visit.table}
          noWeight={noWeight}
          finished={isFinal(frame)}
          marks={marks}
          ground={onTerrain ? ground : undefined}
          onChange={onNetwork}
          Picture={props.Picture}
        />
      }
      corner={corner}
      place={`Крок ${visit.step} із ${relief.stepCount}${shows === 'block' ? ` · блок ${visit.block}` : ''}`}
      narration={question ? 'Дайте відповідь на запитання.' : <RichText text={told} />}
      table={
        <ReliefTable
          caption="Рельєф графа на цьому кроці"
          hideCaption
          folded={!large}
          table={visit.table}
          before={visits[0].table}
          noWeight={noWeight}
          current={marks.current}
          targets={marks.targets}
        />
      }
      panels={panels}
      settings={settings}
      footer={
        <>
          {LEGEND}
          {noWeight === '∞' && (
            <Hint>Серед сум у блоці 3 є не менша за 999, тому замість 999 пишемо ∞.</Hint>
          )}
        </>
      }
    />
  );
}
