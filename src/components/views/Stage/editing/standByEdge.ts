import { least, range } from 'd3';
import { overlap, rectOf, type Box } from '../../../../networks/picture/geometry';
import type { Point } from '../../../../networks/network';

/** In pixels, between the spots that are tried. */
const GRID = 14;
/** A longer line from the editor to its weight would look like an edge, so it is left out. */
const LONGEST_THREAD = 190;
/** What covering one of these is worth, in pixels of distance from the weight. */
const COSTS = {
  '[data-part=picture] :is(text, [data-vertex] > *, [data-edge] rect[rx])': 900,
  '[data-part=words] p': 300,
  '[data-next], [data-part=head] button, [role=switch]': 60,
  td: 30,
};

function boxOf(element: Element): Box {
  const { left, top, width, height } = element.getBoundingClientRect();
  return { x: left + width / 2, y: top + height / 2, width, height };
}

/** The point of the box that is nearest to `point`, clear of its round corners. */
function nearestIn({ x, y, width, height }: Box, point: Point): Point {
  const within = (at: number, middle: number, size: number): number =>
    Math.max(middle - size / 2 + GRID, Math.min(at, middle + size / 2 - GRID));
  return { x: within(point.x, x, width), y: within(point.y, y, height) };
}

/**
 * Where the styles let the editor float, puts it near its weight and off the routes that it changes.
 * A line, its thread, joins the two.
 */
export function standByEdge(editor: HTMLElement): void {
  const stage = editor.offsetParent;
  const weight = stage?.querySelector('[data-edge][data-editing] text');
  editor.removeAttribute('style');
  const floats = getComputedStyle(editor).position === 'absolute';
  editor.toggleAttribute('data-floats', floats);
  if (!stage || !weight || !floats) return;
  const [own, label] = [editor, weight].map(boxOf);
  const room = stage.getBoundingClientRect();
  const drawn = Object.entries(COSTS).flatMap(([parts, cost]) =>
    [...stage.querySelectorAll(parts)].map((part) => ({ ...boxOf(part), cost })),
  );
  const threadOf = (spot: Box): Point & { readonly length: number } => {
    const from = nearestIn(spot, label);
    return { ...from, length: Math.hypot(label.x - from.x, label.y - from.y) };
  };

  const [top, bottom] = [Math.max(room.top, 0), Math.min(room.bottom, innerHeight) - 4];
  const spots = range(GRID + own.width / 2, room.right - own.width / 2, GRID).flatMap((x) =>
    range(top + own.height / 2, bottom - own.height / 2, GRID / 2).map((y) => ({ ...own, x, y })),
  );
  const spot = least(spots, (box) =>
    drawn.reduce((sum, part) => sum + (overlap(box, part) ? part.cost : 0), threadOf(box).length),
  );
  if (!spot) return;
  const corner = rectOf(spot);
  const { x, y, length } = threadOf(spot);
  const angle = Math.atan2(label.y - y, label.x - x);
  editor.style.cssText = `left: ${corner.x - room.left}px; top: ${corner.y - room.top}px;
    --thread: ${length < LONGEST_THREAD ? length - 0.6 * label.height : 0}px;
    --thread-from: translate(${x - spot.x}px, ${y - spot.y}px) rotate(${angle}rad)`;
}
