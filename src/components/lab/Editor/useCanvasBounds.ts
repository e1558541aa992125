import { useEffectEvent, useLayoutEffect, useState, type RefObject } from 'react';
import { enclose, type Box } from '../../../networks/picture/geometry';
import type { Network } from '../../../networks/network';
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

  const keepInSight = useEffectEvent((picture: SVGSVGElement, changed: Network) => {
    const toScreen = picture.getScreenCTM() ?? undefined;
    // Zoomed in, the picture is the larger of the two; zoomed out, its frame is.
    const areas = [picture, picture.closest('[tabindex]')].map((element) =>
      element?.getBoundingClientRect(),
    );
    const hidden = changed.places.some((place) => {
      const { x, y } = new DOMPoint(place.x, place.y).matrixTransform(toScreen);
      return !areas.some(
        (area) => area && x >= area.left && x <= area.right && y >= area.top && y <= area.bottom,
      );
    });
    if (hidden) setBounds(boundsOf(changed));
  });
  useLayoutEffect(() => {
    // eslint-disable-next-line react-hooks/set-state-in-effect -- it measures the page before painting
    if (svg.current) keepInSight(svg.current, network);
  }, [svg, network]);

  return [bounds, (fitted) => setBounds(boundsOf(fitted))];
}
