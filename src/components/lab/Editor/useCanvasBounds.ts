import { useLayoutEffect, useState, type RefObject } from 'react';
import { enclose, type Box } from '../../../networks/picture/geometry';
import type { Network, Point } from '../../../networks/network';
import { frameOf } from '../../../networks/ready/ukraineMap';

const LEAST_CANVAS = { width: 360, height: 280 };

function boundsOf(network: Network): Box {
  const bounds = frameOf(network, 0);
  return enclose([bounds, { ...bounds, ...LEAST_CANVAS }], 12);
}

/**
 * The editor's view box, and a way to fit it to a network. It stays put while one draws, and
 * refits by itself only when a vertex ends up out of sight.
 */
export function useCanvasBounds(
  svg: RefObject<SVGSVGElement | null>,
  network: Network,
): [Box, (network: Network) => void] {
  const [bounds, setBounds] = useState(() => boundsOf(network));

  useLayoutEffect(() => {
    const picture = svg.current;
    if (!picture) return;
    const toScreen = picture.getScreenCTM() ?? undefined;
    // Zoomed in, the picture is the larger of the two; zoomed out, its frame is.
    const areas = [picture, picture.closest('[tabindex]')].flatMap(
      (element) => element?.getBoundingClientRect() ?? [],
    );
    const isInSight = (vertex: Point): boolean => {
      const { x, y } = new DOMPoint(vertex.x, vertex.y).matrixTransform(toScreen);
      return areas.some(
        ({ left, right, top, bottom }) => x >= left && x <= right && y >= top && y <= bottom,
      );
    };
    // eslint-disable-next-line react-hooks/set-state-in-effect -- it measures the page before painting
    if (!network.places.every(isInSight)) setBounds(boundsOf(network));
  }, [svg, network]);

  return [bounds, (fitted) => setBounds(boundsOf(fitted))];
}
