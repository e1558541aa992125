import clsx from 'clsx';
import { useMemo, useRef, useState, type ComponentType, type ReactNode } from 'react';
import { finalTable } from '../../../algorithm';
import { isFigure } from '../../../networks/ready/book';
import { reliefOf, type Setup } from '../../../networks/setup';
import { nameUnreachable } from '../../../text/notation';
import { B, P, rich } from '../../../text/rich';
import { Boundary } from '../../ui/Boundary';
import { useMediaQuery } from '../../ui/hooks/useMediaQuery';
import { onDemand } from '../../ui/onDemand';
import { Stage } from '../Stage';
import type { Frame } from '../Stage/frames';
import { isLong } from '../Stage/Panels';
import type { PictureProps } from '../Stage/Picture';
import { pointAt } from '../Stage/pointAt';
import type { SetupProps } from '../Stage/SetupControls';
import { useExploring } from '../Stage/useExploring';
import { viewOfFrame, viewOfRoutes, type View } from '../Stage/view';
import { Bar } from './Bar';
import { frameAt, type Position } from './position';
import styles from './styles.module.css';
import { TabbedPanels } from './TabbedPanels';
import { Timeline } from './Timeline';
import { Tools, type Dialog } from './Tools';
import { useKeys } from './useKeys';
import { usePlayback } from './usePlayback';

export interface PlayerProps extends SetupProps {
  readonly example?: Setup;
  readonly position: Position;
  readonly onPosition: (position: Position) => void;
  /**
   * The window under the navbar, the whole screen, a box in a text, or the home page's cover. In
   * the first two the keys work wherever the focus is.
   */
  readonly room: 'window' | 'screen' | 'text' | 'cover';
  /** Tells it from another player on its page. */
  readonly label?: string;
  /** Closes the full screen. */
  readonly onLeave?: () => void;
  readonly Picture?: ComponentType<PictureProps>;
}

const Share = onDemand(() => import('../Share/ShareDialog'));
const FullScreen = onDemand(() => import('../../ui/FullScreen'));

const INVITATION = rich`Натискайте «Далі». Щоб змінити вагу ребра, натисніть на неї.`;

function viewAt(setup: Setup, frame?: Frame): View {
  if (!frame) {
    const lost = nameUnreachable(finalTable(reliefOf(setup)));
    const words = rich`Рельєф готовий. ${lost} Виберіть вершину, щоб побачити шлях до неї, або змініть вагу ребра.`;
    return { ...viewOfRoutes(setup), words: [words] };
  }
  const { shows, visit } = frame;
  const checks = visit.block === 1 ? null : visit.current;
  const heading = checks
    ? rich`${P('i')} = ${checks.weight}, ${B('i')} = ${checks.vertex}`
    : ['початковий'];
  const view = viewOfFrame(setup, frame);
  return {
    ...view,
    words: checks ? view.words : [...(view.words ?? []), INVITATION],
    caption: `Крок ${visit.step} із ${reliefOf(setup).stepCount}`,
    aside: shows === 'block' ? rich`блок ${visit.block}` : heading,
  };
}

/** Drives the stage along a timeline: by steps or by blocks, by hand or by itself. */
export function Player(props: PlayerProps): ReactNode {
  const { setup, example, position, room, Picture } = props;
  const box = useRef<HTMLDivElement>(null);
  const relief = reliefOf(setup);
  const { move } = position;
  const step = Math.min(position.step, relief.stepCount + 1);
  const frame = useMemo(() => frameAt(relief, { step, move }), [relief, step, move]);
  const view = useMemo(() => viewAt(setup, frame), [setup, frame]);
  const exploring = useExploring(setup, props.onSetup);
  const isExploring = Boolean(exploring.edit ?? exploring.lit);
  const [hasTerrain, setTerrain] = useState(false);
  const [dialog, setDialog] = useState<Dialog | null>(null);
  const isWide = useMediaQuery('(min-width: 75em) and (min-height: 37.5em)');
  const chartApart = isWide && move !== undefined && room === 'window';

  function onPosition(next: Position): void {
    exploring.close();
    if (next.step !== position.step || next.move !== move) props.onPosition(next);
  }
  const playback = usePlayback(relief, position, onPosition, isExploring || !!dialog);

  useKeys(box, room === 'window' || room === 'screen', playback.moveBy);

  return (
    <div ref={box} className={clsx(styles.player, styles[room])} onPointerOver={pointAt}>
      <Stage
        className={styles.stage}
        {...(props.label && { 'aria-label': props.label })}
        data-long={isLong(relief) || undefined}
        data-chart={chartApart || undefined}
        hint={
          exploring.setup === (example ?? setup) && (
            <span
              className={clsx(styles.hint, 'screen-only')}
            >{`${isFigure(setup.network) ? 'Рисунок 2.3. ' : ''}Натисніть на вагу, щоб змінити її`}</span>
          )
        }
        table={(shown) => <TabbedPanels {...shown} {...{ exploring, chartApart }} />}
        chart={chartApart ? 'run' : undefined}
        {...{ view, exploring, example, hasTerrain, Picture }}
      >
        <Tools
          onEdit={setup.network.edges.length > 0 ? exploring.openWeight : undefined}
          hasTerrain={hasTerrain}
          onTerrain={setTerrain}
          onDialog={setDialog}
          onLeave={props.onLeave}
        />
        <Bar {...playback}>
          <Timeline
            relief={relief}
            step={step}
            away={Boolean(exploring.edit ?? exploring.lit?.finished) && Boolean(frame)}
            onStep={playback.toStep}
          />
        </Bar>
      </Stage>
      <Boundary>
        {dialog === 'share' && <Share {...{ setup, position }} onClose={() => setDialog(null)} />}
        {dialog === 'screen' && (
          <FullScreen bare label="Програвач на весь екран" onClose={() => setDialog(null)}>
            <Player {...props} room="screen" onLeave={() => setDialog(null)} />
          </FullScreen>
        )}
      </Boundary>
    </div>
  );
}
