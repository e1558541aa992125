import { useMemo, type ReactNode } from 'react';
import { frameOf } from '../../../networks/ready/ukraineMap';
import { formatNumber } from '../../../text/numbers';
import type { GraphViewProps } from '../../views/GraphView';
import { LegibleGraph } from './LegibleGraph';
import { ZoomFrame } from './ZoomFrame';

/** Up to this size a picture fits a phone with all its labels. */
const FITS_A_PHONE = { width: 420, height: 260 };

/** The player's picture in the lab: once zoomed in, it follows the vertex being checked. */
export function ZoomableGraph(props: GraphViewProps): ReactNode {
  const { network, marks, table } = props;
  const fitting = useMemo(() => {
    // A route of several roads is about one digit longer than a road.
    const weightDigits = network.edges.reduce(
      (most, { weight }) => Math.max(most, formatNumber(weight).length + 1),
      3,
    );
    return { weightDigits, frame: frameOf(network, weightDigits) };
  }, [network]);
  const picture = <LegibleGraph {...props} {...fitting} />;
  const { frame } = fitting;
  if (frame.width <= FITS_A_PHONE.width && frame.height <= FITS_A_PHONE.height) return picture;
  const followed = marks?.current ?? table?.find(({ weight }) => weight === 0)?.vertex;
  return (
    <ZoomFrame playing bounds={frame} focus={network.places.find(({ name }) => name === followed)}>
      {picture}
    </ZoomFrame>
  );
}
