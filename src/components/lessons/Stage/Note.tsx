import { discsOf } from '../../../networks/picture/drawing';
import { overlap } from '../../../networks/picture/geometry';
import { reliefOf, type Setup } from '../../../networks/setup';
import { againstWeight } from '../../../text/narration';
import { noWeightSign } from '../../../text/notation';
import { plainText, rich } from '../../../text/rich';
import type { GraphViewProps } from '../../views/GraphView';
import { Pill } from '../../views/GraphView/Motion';
import type { Frame } from '../../views/Player/frames';

/** Block 3's sum or block 4's verdict, over the edge that it is about. */
export function noteOf({ visit }: Frame, setup: Setup): GraphViewProps['overlay'] {
  if (visit.block !== 3 && visit.block !== 4) return undefined;
  const { current, comparison } = visit;
  const text =
    visit.block === 3
      ? rich`${current.weight} + ${comparison.edgeWeight} = ${comparison.offered}`
      : rich`${comparison.offered} ${againstWeight(comparison, noWeightSign(reliefOf(setup)))}`;
  const ends = [current.vertex, comparison.vertex];
  return ({ roads, vertices, radius }) => {
    const road = roads.find(({ edge }) => ends.includes(edge.from) && ends.includes(edge.to));
    if (!road) return null;
    const above = { ...road.label, y: road.label.y - 23, width: 60 };
    const free = !discsOf(vertices, radius - 5).some((disc) => overlap(disc, above));
    return <Pill text={plainText(text)} x={above.x} y={free ? above.y : road.label.y} />;
  };
}
