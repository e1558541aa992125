import { distance, isInside, type Box } from '../../../../networks/picture/geometry';
import { placeLabels } from '../../../../networks/picture/labels';

/** In pixels: the places that are tried, and how far from the weight the editor's rim may be. */
const GRID = 12;
const NEAR = 160;

function boxOf(element: Element): Box {
  const { left, top, width, height } = element.getBoundingClientRect();
  return { x: left + width / 2, y: top + height / 2, width, height };
}

/** Where the styles let the editor float, puts it by its weight, over as little as it can. */
export function standByEdge(editor: HTMLElement): void {
  const stage = editor.offsetParent;
  const weight = stage?.querySelector('[data-edge][data-editing] text');
  if (!stage || !weight || getComputedStyle(editor).position !== 'absolute') return;
  const [own, room, label] = [editor, stage, weight].map(boxOf);
  const gapTo = (spot: Box): number =>
    Math.hypot(
      Math.max(0, Math.abs(spot.x - label.x) - spot.width / 2),
      Math.max(0, Math.abs(spot.y - label.y) - spot.height / 2),
    );

  const spots: Box[] = [];
  for (let x = room.x - room.width / 2; x < room.x + room.width / 2; x += GRID) {
    for (let y = room.y - room.height / 2; y < room.y + room.height / 2; y += GRID) {
      const spot = { ...own, x, y };
      const gap = gapTo(spot);
      if (isInside(spot, room) && gap > label.height && gap < label.height + NEAR) spots.push(spot);
    }
  }
  if (spots.length === 0) return;
  spots.sort((a, b) => 3 * (gapTo(a) - gapTo(b)) + distance(a, label) - distance(b, label));
  const drawn = stage.querySelectorAll(
    '[data-part=picture] :is(text, circle), td, [data-part=words] p, [data-next]',
  );
  const [spot] = placeLabels([spots], [...drawn].map(boxOf), []);
  editor.style.left = `${spot.x - spot.width / 2 - (room.x - room.width / 2)}px`;
  editor.style.top = `${spot.y - spot.height / 2 - (room.y - room.height / 2)}px`;
}
