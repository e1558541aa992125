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
import type { Box } from '../../../networks/geometry';
import type { Point } from '../../../networks/network';
import { IconButton } from '../../controls';
import styles from './styles.module.css';

interface Props extends ComponentProps<'div'> {
  /** The view box of the SVG inside. */
  readonly bounds: Box;
  /** While zoomed in, the view follows this point. */
  readonly focus?: Point;
  /** Starts zoomed in where the whole picture would be too small to read. */
  readonly legible?: boolean;
  readonly onFit?: () => void;
}

export const ARROWS: Partial<Record<string, Point>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};
const STEP = 1.5;
const PAN = 40;
/** Pixels to a unit of the picture: below the first, text cannot be read; the second is comfortable. */
const [UNREADABLE, READABLE] = [0.45, 0.75];

function fittingScale(frame: Element, width: number, height: number): number {
  return Math.min(frame.clientWidth / width, frame.clientHeight / height);
}

/** Zoom and pan round an SVG. Until it is zoomed, one finger and the wheel still scroll the page. */
export function ZoomFrame({
  bounds,
  focus,
  legible,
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

  const attach = useEffectEvent((box: HTMLDivElement) => {
    const target = select(box).call(behaviour.zoom).on('dblclick.zoom', null);
    const scale = fittingScale(box, bounds.width, bounds.height);
    if (legible && scale < UNREADABLE) behaviour.zoom.scaleTo(target, READABLE / scale);
  });
  useLayoutEffect(() => {
    if (frame.current) attach(frame.current);
  }, []);

  const { x: focusX, y: focusY } = focus ?? {};
  const { x, y, width, height } = bounds;
  useLayoutEffect(() => {
    const box = frame.current;
    if (!box || zoomTransform(box).k <= 1 || focusX === undefined || focusY === undefined) return;
    const scale = fittingScale(box, width, height);
    behaviour.zoom.translateTo(
      select(box),
      box.clientWidth / 2 + (focusX - x) * scale,
      box.clientHeight / 2 + (focusY - y) * scale,
    );
  }, [behaviour, focusX, focusY, x, y, width, height]);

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
      <div className={clsx(styles.buttons, 'screen-only')}>
        <IconButton
          label="Збільшити"
          icon="M5 12h14M12 5v14"
          onClick={() => act((target, zoomer) => zoomer.scaleBy(target, STEP))}
        />
        <IconButton
          label="Зменшити"
          icon="M5 12h14"
          onClick={() => act((target, zoomer) => zoomer.scaleBy(target, 1 / STEP))}
        />
        <IconButton
          label="Показати все"
          icon="M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5"
          onClick={fit}
        />
      </div>
    </div>
  );
}
