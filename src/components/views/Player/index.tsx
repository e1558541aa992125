import clsx from 'clsx';
import { useMemo, useRef, useState, type ComponentType, type ReactNode } from 'react';
import { finalTable, walkStep } from '../../../algorithm';
import { firstTableOf, isBookRun, isFigure } from '../../../networks/ready/book';
import { reliefOf, type Setup } from '../../../networks/setup';
import { nameUnreachable } from '../../../text/notation';
import { B, P, rich } from '../../../text/rich';
import { Boundary } from '../../ui/Boundary';
import { Button, CORNERS, CROSS, IconButton, PENCIL, PlayButton, Select } from '../../ui/controls';
import { useMediaQuery } from '../../ui/hooks/useMediaQuery';
import { useWindowEvent } from '../../ui/hooks/useWindowEvent';
import { onDemand } from '../../ui/onDemand';
import { Stage } from '../Stage';
import type { Frame } from '../Stage/frames';
import { isLong, type TabsProps } from '../Stage/Panels';
import type { PictureProps } from '../Stage/Picture';
import { pointAt } from '../Stage/pointAt';
import type { SetupProps } from '../Stage/SetupControls';
import { useExploring } from '../Stage/useExploring';
import { viewOfFrame, viewOfRoutes, type View } from '../Stage/view';
import { atStep, frameAt, moved, type Position } from './position';
import styles from './styles.module.css';
import { Timeline } from './Timeline';
import { usePlayback } from './usePlayback';

export interface PlayerProps extends SetupProps {
  readonly example?: Setup;
  readonly position: Position;
  readonly onPosition: (position: Position) => void;
  /**
   * The window under the navbar, the whole screen, a place in a text, or the home page's cover. In
   * the first two the keys work wherever the focus is.
   */
  readonly room: 'window' | 'screen' | 'text' | 'cover';
  /** The way out of the whole screen. */
  readonly onLeave?: () => void;
  readonly Picture?: ComponentType<PictureProps>;
}

const Share = onDemand(() => import('../Share/ShareDialog'));
const FullScreen = onDemand(() => import('../../ui/FullScreen'));

const MODES = [
  ['steps', 'Кроками'],
  ['blocks', 'Блоками'],
] as const;
/** A presenter's clicker sends the last two. */
const KEYS: Partial<Record<string, 1 | -1>> = {
  ArrowRight: 1,
  ArrowLeft: -1,
  PageDown: 1,
  PageUp: -1,
};
const SHARE = 'M12 15V4M8 8l4-4 4 4M5 12v8h14v-8';
const HILLS = 'M2 19l7-13 4 8 3-4 6 9z';

function viewAt(setup: Setup, frame?: Frame): View {
  if (!frame) {
    const lost = nameUnreachable(finalTable(reliefOf(setup)));
    const words = rich`Рельєф готовий. Натисніть на вершину, щоб побачити шлях до неї, або на вагу ребра, щоб змінити її. ${lost}`;
    return { ...viewOfRoutes(setup), words: [words] };
  }
  const { shows, visit } = frame;
  const checks = visit.block === 1 ? null : visit.current;
  const heading = checks
    ? rich`${P('i')} = ${checks.weight}, ${B('i')} = ${checks.vertex}`
    : ['початковий'];
  return {
    ...viewOfFrame(setup, frame),
    caption: `Крок ${visit.step} із ${reliefOf(setup).stepCount}`,
    aside: shows === 'block' ? rich`блок ${visit.block}` : heading,
  };
}

function tabsAt(setup: Setup, step: number, chartApart: boolean): TabsProps {
  const { stepCount } = reliefOf(setup);
  const number = firstTableOf(setup.unit) + Math.min(step, stepCount);
  const table = (
    <>Таблиця{isBookRun(setup) && <span className={styles.number}> 2.{number}</span>}</>
  );
  const titles = [
    ['table', table],
    ['chart', 'Блок-схема'],
    ['routes', 'Шляхи'],
  ] as const;
  return {
    titles: titles.filter(([tab]) => tab !== 'chart' || !chartApart),
    usual: step > stepCount ? 'routes' : 'table',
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
  const [terrain, setTerrain] = useState(false);
  const [dialog, setDialog] = useState<'share' | 'screen' | null>(null);
  const isWide = useMediaQuery('(min-width: 75em) and (min-height: 37.5em)');
  const chartApart = isWide && move !== undefined && room === 'window';

  function onPosition(next: Position): void {
    exploring.close();
    if (next.step !== position.step || next.move !== move) props.onPosition(next);
  }
  const { playing, go, toggle } = usePlayback(
    relief,
    position,
    onPosition,
    isExploring || !!dialog,
  );

  useWindowEvent('keydown', (event) => {
    const { key, altKey, ctrlKey, metaKey, shiftKey } = event;
    const by = KEYS[key];
    if (!by || altKey || ctrlKey || metaKey || shiftKey || event.defaultPrevented) return;
    const target = event.target as Element;
    const isCovered = [...document.querySelectorAll('dialog[open]')].some(
      (open) => !open.contains(box.current),
    );
    const isOurs = room === 'window' || room === 'screen' || box.current?.contains(target);
    const takesKey = key.startsWith('Arrow')
      ? target.matches('select, textarea, input:not([role=switch])')
      : room === 'text' || room === 'cover' || target.matches('textarea');
    if (isCovered || !isOurs || takesKey) return;
    event.preventDefault();
    go(moved(relief, position, by));
  });

  function setMode(mode: (typeof MODES)[number][0]): void {
    const end = step > relief.stepCount ? 0 : walkStep(relief, step).length - 1;
    go({ step, move: mode === 'blocks' ? end : undefined });
  }

  return (
    <div ref={box} className={clsx(styles.player, styles[room])} onPointerOver={pointAt}>
      <Stage
        className={styles.stage}
        data-long={isLong(relief) || undefined}
        data-chart={chartApart || undefined}
        hint={`${isFigure(setup.network) ? 'Рисунок 2.3. ' : ''}Натисніть на вагу, щоб змінити її`}
        panel={tabsAt(setup, step, chartApart)}
        chart={chartApart ? 'run' : undefined}
        {...{ view, exploring, example, terrain, Picture }}
      >
        <div className={clsx(styles.tools, 'screen-only')}>
          <IconButton
            label="Змінити вагу"
            icon={PENCIL}
            disabled={setup.network.edges.length === 0}
            onClick={() => exploring.openWeight(0)}
          />
          <IconButton
            label="Рельєф під графом"
            text="Рельєф"
            icon={HILLS}
            aria-pressed={terrain}
            onClick={() => setTerrain(!terrain)}
          />
          <IconButton
            label="Поділитися"
            text="Поділитися"
            icon={SHARE}
            onClick={() => setDialog('share')}
          />
          {props.onLeave ? (
            <IconButton label="Закрити" icon={CROSS} onClick={props.onLeave} />
          ) : (
            <IconButton label="На весь екран" icon={CORNERS} onClick={() => setDialog('screen')} />
          )}
        </div>
        <div className={clsx(styles.bar, 'screen-only')} data-part="bar">
          <Button
            data-repeats
            disabled={step === 0}
            onClick={() => go(moved(relief, position, -1))}
          >
            Назад
          </Button>
          <PlayButton playing={playing} onClick={toggle} />
          <Timeline relief={relief} step={step} onStep={(to) => go(atStep(position, to))} />
          <Select
            label="Режим"
            value={move === undefined ? 'steps' : 'blocks'}
            options={MODES}
            onChange={setMode}
          />
          <Button
            data-next
            data-repeats={frame ? 'next' : undefined}
            primary={Boolean(frame)}
            onClick={() => go(moved(relief, position, 1) ?? atStep(position, 0))}
          >
            {frame ? 'Далі' : 'Спочатку'}
          </Button>
        </div>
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
