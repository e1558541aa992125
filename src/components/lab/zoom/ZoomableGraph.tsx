import { useMemo, type ReactNode } from 'react';
import { isClear } from '../../../networks/picture/crowded';
import { discsOf, drawNetwork } from '../../../networks/picture/drawing';
import { between, enclose, type Box } from '../../../networks/picture/geometry';
import { frameOf } from '../../../networks/ready/ukraineMap';
import { formatNumber } from '../../../text/numbers';
import { useDrawn } from '../../views/GraphView/useDrawn';
import { Picture, type PictureProps } from '../../views/Stage/Picture';
import { LegibleGraph } from './LegibleGraph';
import { ZoomFrame } from './ZoomFrame';

/** Up to this size a picture fits a phone with all its labels. */
const FITS_A_PHONE = { width: 380, height: 260 };
const FEW_VERTICES = 15;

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
  const start = table?.find(({ weight }) => weight === 0)?.vertex;
  const own = edge?.from ?? marks?.route?.at(-1) ?? marks?.current ?? start;
  const others = edge ? [edge.to] : (marks?.sums ?? []).map(({ vertex }) => vertex);
  const boxOf = (names: readonly unknown[]): Box => {
    const vertices = drawn.places.filter(({ name }) => names.includes(name));
    return enclose(discsOf(vertices, 0), 0);
  };
  // It leans towards the neighbours, and keeps the vertex itself well in sight.
  const focus = between(boxOf([own]), boxOf([own, ...others]), 0.6);
  const crowded = drawn.places.length > FEW_VERTICES;
  return (
    <ZoomFrame playing crowded={crowded} bounds={fitting.frame} focus={focus}>
      <LegibleGraph {...props} {...fitting} />
    </ZoomFrame>
  );
}
