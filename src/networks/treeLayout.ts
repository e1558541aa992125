import { hierarchy, tree } from 'd3';
import type { Branch } from '../algorithm';
import { rectOf, type Box } from './geometry';
import type { Point } from './network';

/** Places a tree inside the frame, with its root on the left and a column for each edge further. */
export function layOutTree(root: Branch, frame: Box): Map<string, Point> {
  const { x, y, width, height } = rectOf(frame);
  const laid = tree<Branch>()
    .size([height, width])
    .separation(() => 1)(hierarchy(root));
  return new Map(
    laid.descendants().map((node) => [node.data.vertex, { x: x + node.y, y: y + node.x }]),
  );
}
