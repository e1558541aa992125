import { useMemo, type ReactNode } from 'react';
import { drawNetwork } from '../../../networks/drawing';
import { formatNumber } from '../../../text/numbers';
import { GraphView, type GraphViewProps } from '../../views/GraphView';
import { ZoomFrame } from './ZoomFrame';

/** Up to this size a picture fits a phone as it is. */
const FITS_A_PHONE = { width: 460, height: 300 };

/** The player's picture in the lab: once zoomed in, it follows the vertex being checked. */
export function ZoomableGraph(props: GraphViewProps): ReactNode {
  const { network, marks, table } = props;
  const drawing = useMemo(() => {
    // A route of several roads is about one digit longer than a road.
    const digits = network.edges.reduce(
      (most, { weight }) => Math.max(most, formatNumber(weight).length + 1),
      3,
    );
    return drawNetwork(network, digits);
  }, [network]);
  const picture = <GraphView {...props} drawing={drawing} />;
  const { bounds } = drawing;
  if (bounds.width <= FITS_A_PHONE.width && bounds.height <= FITS_A_PHONE.height) return picture;
  const followed = marks?.current ?? table?.find(({ weight }) => weight === 0)?.vertex;
  return (
    <ZoomFrame playing bounds={bounds} focus={network.places.find(({ name }) => name === followed)}>
      {picture}
    </ZoomFrame>
  );
}
