import { drawNetwork } from '../../src/networks/picture/drawing';
import { cross, cutsBox, overlap } from '../../src/networks/picture/geometry';

/** Everything that makes a picture hard to read: crossing roads, and labels on anything else. */
export function blemishes(network, weightDigits = 3) {
  const { vertices, roads, radius } = drawNetwork(network, weightDigits);
  const at = (name) => vertices.find((vertex) => vertex.name === name);
  const lines = roads.map(({ edge }) => [at(edge.from), at(edge.to)]);
  const boxes = [
    ...vertices.map(({ name, x, y }) => ({
      name: `vertex ${name}`,
      x,
      y,
      width: 2 * radius,
      height: 2 * radius,
    })),
    ...vertices.map(({ name, label }) => ({ name: `label of ${name}`, ...label, clear: true })),
    ...roads.map(({ index, label }) => ({
      name: `weight ${index}`,
      ...label,
      clear: true,
      road: index,
    })),
  ];
  return [
    ...lines.flatMap((a, i) =>
      lines.slice(0, i).flatMap((b, j) => (cross(a, b) ? [`roads ${i} and ${j} cross`] : [])),
    ),
    ...boxes.flatMap((a, i) =>
      boxes.slice(0, i).flatMap((b) => (overlap(a, b) ? [`${a.name} covers ${b.name}`] : [])),
    ),
    ...boxes.flatMap((box) =>
      lines.flatMap((line, i) =>
        box.clear && box.road !== i && cutsBox(line, box) ? [`road ${i} cuts ${box.name}`] : [],
      ),
    ),
  ];
}
