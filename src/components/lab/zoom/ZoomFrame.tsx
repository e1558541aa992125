import clsx from 'clsx';
import { select, zoom, zoomIdentity, zoomTransform, type D3ZoomEvent, type ZoomBehavior } from 'd3';
import {
  useEffectEvent,
  useLayoutEffect,
  useRef,
  useState,
  type ComponentProps,
  type KeyboardEvent,
  type ReactNode,
} from 'react';
import type { Box } from '../../../networks/picture/geometry';
import type { Point } from '../../../networks/network';
import { IconButton } from '../../ui/controls';
import { useSize, type Size } from '../../ui/hooks/useSize';
import styles from './styles.module.css';

interface Props extends ComponentProps<'div'> {
  /** The view box of the SVG inside. */
  readonly bounds: Box;
  /** While zoomed in, the view keeps this point in sight. */
  readonly focus?: Point;
  /** For the player: keeps `focus` centred. */
  readonly playing?: boolean;
  /** It has too many labels to be shown whole in a small room, and starts zoomed in there. */
  readonly crowded?: boolean;
  readonly onFit?: () => void;
}

export const ARROWS: Partial<Record<string, Point>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};
const UNMEASURED = { width: 1, height: 1 };
const STEP = 1.5;
const PAN = 40;
/** Pixels to a unit of the picture: below the first, few labels fit; at the second, those of a step do. */
const [CRAMPED, ROOMY] = [0.4, 0.65];

function fittingScale(frame: Size, { width, height }: Box): number {
  return Math.min(frame.width / width, frame.height / height);
}

/** Zoom and pan round an SVG. Until it is zoomed, one finger and the wheel still scroll the page. */
export function ZoomFrame({
  bounds,
  focus,
  playing,
  crowded,
  onFit,
  children,
  className,
  ...rest
}: Props): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const [view, setView] = useState(zoomIdentity);
  const [behaviour] = useState((): { readonly zoom: ZoomBehavior<HTMLDivElement, unknown> } => ({
    zoom: zoom<HTMLDivElement, unknown>()
      .scaleExtent([0.4, 12])
      .clickDistance(4)
      .filter(function (event: MouseEvent | TouchEvent) {
        if ('touches' in event) return event.touches.length > 1 || zoomTransform(this).k > 1;
        return event.type === 'wheel'
          ? event.ctrlKey
          : event.type === 'mousedown' && event.button === 0;
      })
      .on('zoom', ({ transform }: D3ZoomEvent<HTMLDivElement, unknown>) => setView(transform)),
  }));
  const act = (
    action: (target: Parameters<typeof behaviour.zoom>[0], zoomer: typeof behaviour.zoom) => void,
  ): void => {
    if (frame.current) action(select(frame.current), behaviour.zoom);
  };

  // Asking the page for its size at each step would lay the page out once more.
  const size = useSize(frame, UNMEASURED);
  const isMeasured = size !== UNMEASURED;
  useLayoutEffect(() => {
    const corners: [[number, number], [number, number]] = [
      [0, 0],
      [size.width, size.height],
    ];
    behaviour.zoom.extent(corners);
    // The editor needs room round the drawing, and the player has no use for it.
    if (playing) behaviour.zoom.translateExtent(corners);
  }, [behaviour, size, playing]);

  const attach = useEffectEvent((box: HTMLDivElement) => {
    const target = select(box).call(behaviour.zoom).on('dblclick.zoom', null);
    const scale = fittingScale(size, bounds);
    if (crowded && scale < CRAMPED) behaviour.zoom.scaleTo(target, ROOMY / scale);
  });
  useLayoutEffect(() => {
    if (frame.current && isMeasured) attach(frame.current);
  }, [isMeasured]);

  function centreOn(box: HTMLDivElement, point: Point, onlyIfHidden: boolean): void {
    const now = zoomTransform(box);
    const scale = fittingScale(size, bounds);
    const x = size.width / 2 + (point.x - bounds.x) * scale;
    const y = size.height / 2 + (point.y - bounds.y) * scale;
    const [left, top] = now.apply([x, y]);
    const inSight = left > 0 && left < size.width && top > 0 && top < size.height;
    if (now.k > 1 && !(onlyIfHidden && inSight)) behaviour.zoom.translateTo(select(box), x, y);
  }

  const { x, y } = focus ?? {};
  // In the editor the picture must not move under the pointer.
  const follow = useEffectEvent((box: HTMLDivElement, point: Point) =>
    centreOn(box, point, !playing),
  );
  useLayoutEffect(() => {
    if (frame.current && x !== undefined && y !== undefined) follow(frame.current, { x, y });
  }, [x, y, isMeasured]);

  function zoomIn(): void {
    act((target, zoomer) => zoomer.scaleBy(target, STEP));
    if (frame.current && focus) centreOn(frame.current, focus, false);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    // At rest the arrows are left to the page, or to the player.
    if (!arrow || event.target !== event.currentTarget || view.k === 1) return;
    event.preventDefault();
    act((target, zoomer) =>
      zoomer.translateBy(target, (-arrow.x * PAN) / view.k, (-arrow.y * PAN) / view.k),
    );
  }

  function fit(): void {
    act((target, zoomer) => zoomer.transform(target, zoomIdentity));
    onFit?.();
  }

  return (
    <div className={clsx(styles.outer, className)}>
      <div
        ref={frame}
        role="group"
        aria-label="Рисунок мережі"
        tabIndex={0}
        className={styles.frame}
        data-zoomed={view.k > 1 || undefined}
        onKeyDown={onKeyDown}
        {...rest}
      >
        <div
          className={styles.sheet}
          style={{
            translate: `${view.x}px ${view.y}px`,
            width: `${view.k * 100}%`,
            height: `${view.k * 100}%`,
          }}
        >
          {children}
        </div>
      </div>
      <div className={clsx(styles.buttons, 'screen-only')} data-repeats>
        <IconButton label="Збільшити" icon="M5 12h14M12 5v14" onClick={zoomIn} />
        <IconButton
          label="Зменшити"
          icon="M5 12h14"
          onClick={() => act((target, zoomer) => zoomer.scaleBy(target, 1 / STEP))}
        />
        <IconButton label="Показати все" icon="M4 6h16v12H4zM9 12h6" onClick={fit} />
      </div>
    </div>
  );
}
