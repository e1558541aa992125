import { useMemo, type ReactNode } from 'react';
import { isClear } from '../../../networks/picture/crowded';
import { drawNetwork } from '../../../networks/picture/drawing';
import { frameOf } from '../../../networks/ready/ukraineMap';
import { formatNumber } from '../../../text/numbers';
import { useDrawn } from '../../views/GraphView/useDrawn';
import { Picture, type PictureProps } from '../../views/Stage/Picture';
import { LegibleGraph } from './LegibleGraph';
import { ZoomFrame } from './ZoomFrame';

/** Up to this size a picture fits a phone with all its labels. */
const FITS_A_PHONE = { width: 380, height: 260 };

/** The stage's picture for any network: once zoomed in, it follows the vertex being checked. */
export function ZoomableGraph(props: PictureProps): ReactNode {
  const { marks, table, editing } = props;
  const drawn = useDrawn(props.network);
  const { isSmall, ...fitting } = useMemo(() => {
    // A route of several roads is about one digit longer than a road.
    const weightDigits = drawn.edges.reduce(
      (most, { weight }) => Math.max(most, formatNumber(weight).length + 1),
      3,
    );
    const frame = frameOf(drawn, weightDigits);
    const fits = frame.width <= FITS_A_PHONE.width && frame.height <= FITS_A_PHONE.height;
    const whole = fits && drawNetwork(drawn);
    return { weightDigits, frame, isSmall: whole && !whole.named && isClear(whole) };
  }, [drawn]);
  if (isSmall) return <Picture {...props} />;

  const edge = editing === undefined ? undefined : drawn.edges[editing];
  const followed =
    edge?.from ??
    marks?.route?.at(-1) ??
    marks?.current ??
    table?.find(({ weight }) => weight === 0)?.vertex;
  return (
    <ZoomFrame
      playing
      bounds={fitting.frame}
      focus={drawn.places.find(({ name }) => name === followed)}
    >
      <LegibleGraph {...props} {...fitting} />
    </ZoomFrame>
  );
}
