import { drag, select, type D3DragEvent } from 'd3';
import { useEffect, useEffectEvent, useState, type RefObject } from 'react';
import { distance } from '../../../networks/picture/geometry';
import type { Place, Point } from '../../../networks/network';

/** A smaller movement is a tap with an unsteady finger. */
const TAP_SLACK = 4;

/** The vertex being dragged, where it is now. The network changes once, when it is dropped. */
export function useVertexDrag(
  svg: RefObject<SVGSVGElement | null>,
  places: readonly Place[],
  onDrop: (vertex: Place) => void,
): Place | null {
  const [dragged, setDragged] = useState<Place | null>(null);
  const drop = useEffectEvent(onDrop);
  const vertexUnder = useEffectEvent(({ target }: Event): Place | undefined => {
    const name = (target as Element).closest<SVGElement>('[data-vertex]')?.dataset.vertex;
    return places.find((vertex) => vertex.name === name);
  });

  useEffect(() => {
    const element = svg.current;
    if (!element) return;
    type DragEvent = D3DragEvent<SVGSVGElement, unknown, Place>;
    const moved = ({ subject, x, y }: DragEvent & Point): Place | null =>
      distance(subject, { x, y }) > TAP_SLACK ? { name: subject.name, x, y } : null;
    const behaviour = drag<SVGSVGElement, unknown>()
      .container(element)
      .clickDistance(TAP_SLACK)
      .subject(({ sourceEvent }: DragEvent) => vertexUnder(sourceEvent as Event))
      .on('drag', (event: DragEvent) => setDragged(moved(event)))
      .on('end', (event: DragEvent) => {
        setDragged(null);
        const vertex = moved(event);
        if (vertex) drop(vertex);
      });
    // D3 turns touch scrolling off for the whole picture, though only a vertex is dragged.
    select(element).call(behaviour).style('touch-action', null);
  }, [svg]);

  return dragged;
}
