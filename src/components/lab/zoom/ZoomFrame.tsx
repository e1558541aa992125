import clsx from 'clsx';
import { select, zoom, zoomIdentity, zoomTransform, type D3ZoomEvent, type Selection } from 'd3';
import { useEffectEvent, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import type { Box } from '../../../networks/picture/geometry';
import type { Point } from '../../../networks/network';
import { IconButton } from '../../ui/controls';
import { useSize } from '../../ui/hooks/useSize';
import styles from './styles.module.css';

interface Props {
  /** The view box of the SVG inside. */
  readonly bounds: Box;
  /** While zoomed in, the view keeps this point in sight. */
  readonly focus?: Point;
  /** For the player: keeps `focus` centred. */
  readonly playing?: boolean;
  /** It has too many labels to be shown whole in a small room, and starts zoomed in there. */
  readonly crowded?: boolean;
  readonly className?: string;
  readonly children: ReactNode;
  readonly onFit?: () => void;
  readonly onClick?: (event: MouseEvent) => void;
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

/** Until the picture is zoomed in, one finger and the wheel still scroll the page. */
function isGesture(this: Element, event: MouseEvent | TouchEvent): boolean {
  if ('touches' in event) return event.touches.length > 1 || zoomTransform(this).k > 1;
  return event.type === 'wheel' ? event.ctrlKey : event.type === 'mousedown' && event.button === 0;
}

/** Zoom and pan round an SVG. */
export function ZoomFrame(props: Props): ReactNode {
  const { bounds, focus, playing, crowded, className, children, onFit, onClick } = props;
  const frame = useRef<HTMLDivElement>(null);
  const target = (): Selection<Element, unknown, null, undefined> =>
    select(frame.current as Element);
  const [view, setView] = useState(zoomIdentity);
  const [zoomer] = useState(() =>
    zoom()
      .scaleExtent([0.4, 12])
      .clickDistance(4)
      .filter(isGesture)
      .on('zoom', ({ transform }: D3ZoomEvent<Element, unknown>) => setView(transform)),
  );

  // Asking the page for its size at each step would lay the page out once more.
  const size = useSize(frame, UNMEASURED);
  const isMeasured = size !== UNMEASURED;
  const scale = Math.min(size.width / bounds.width, size.height / bounds.height);
  useLayoutEffect(() => {
    const corners: [[number, number], [number, number]] = [
      [0, 0],
      [size.width, size.height],
    ];
    zoomer.extent(corners);
    // The editor needs room round the drawing, and the player has no use for it.
    if (playing) zoomer.translateExtent(corners);
  }, [zoomer, size, playing]);

  const attach = useEffectEvent(() => {
    target().call(zoomer).on('dblclick.zoom', null);
    if (crowded && scale < CRAMPED) zoomer.scaleTo(target(), ROOMY / scale);
  });
  useLayoutEffect(() => {
    if (isMeasured) attach();
  }, [isMeasured]);

  function centreFocus(onlyIfHidden: boolean): void {
    if (!focus || !frame.current) return;
    const now = zoomTransform(frame.current);
    const x = size.width / 2 + (focus.x - bounds.x) * scale;
    const y = size.height / 2 + (focus.y - bounds.y) * scale;
    const [left, top] = now.apply([x, y]);
    const inSight = left > 0 && left < size.width && top > 0 && top < size.height;
    if (now.k > 1 && !(onlyIfHidden && inSight)) zoomer.translateTo(target(), x, y);
  }

  // In the editor the picture must not move under the pointer.
  const follow = useEffectEvent(() => centreFocus(!playing));
  useLayoutEffect(() => {
    follow();
  }, [focus?.x, focus?.y, isMeasured]);

  function zoomBy(factor: number): void {
    zoomer.scaleBy(target(), factor);
    if (factor > 1) centreFocus(false);
  }

  function fit(): void {
    zoomer.transform(target(), zoomIdentity);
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
        onClick={(event) => onClick?.(event.nativeEvent)}
        onKeyDown={(event) => {
          const arrow = ARROWS[event.key];
          // At rest the arrows are left to the page, or to the player.
          if (!arrow || event.target !== event.currentTarget || view.k === 1) return;
          event.preventDefault();
          zoomer.translateBy(target(), (-arrow.x * PAN) / view.k, (-arrow.y * PAN) / view.k);
        }}
      >
        <div
          className={styles.content}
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
        <IconButton label="Збільшити" icon="M5 12h14M12 5v14" onClick={() => zoomBy(STEP)} />
        <IconButton label="Зменшити" icon="M5 12h14" onClick={() => zoomBy(1 / STEP)} />
        <IconButton label="Показати все" icon="M4 6h16v12H4zM9 12h6" onClick={fit} />
      </div>
    </div>
  );
}
