import type { Draft } from '../../Draft';
import { refuseDamage } from '../../excelDamage';
import { leave } from '../../leftovers';
import { isBlank } from '../../noRoad';
import { numberIn, weightReader } from '../../numbers';
import type { EdgeCells } from './typedEdge';

export interface ListedEdge extends EdgeCells {
  readonly line: number;
  /** The weight of the way back, where that has a column. It then says which way the road runs. */
  readonly back?: string;
}

/** A vertex number as a numerical program saves it: 1.0 or 1.000e+00. */
const FLOAT_NAME = /^\d+\.(0+|\d+e\+\d+)$/;

/** `isOwn`: in our own export a name is a name, whatever it looks like. `mayLack`: a weight may be blank. */
export function addEdges(
  edges: readonly ListedEdge[],
  draft: Draft,
  { isOwn = false, mayLack = false },
): void {
  const weights = (): string[] => edges.flatMap(({ weight, back = '' }) => [weight, back]);
  const weightOf = weightReader(weights, draft.remarks);
  const floats = edges.every(({ from, to }) => FLOAT_NAME.test(from) && FLOAT_NAME.test(to));
  draft.mayHaveTypos = true;
  for (const edge of edges) {
    const { line } = edge;
    const [from, to] = [edge.from, edge.to].map((name) => {
      if (!isOwn) refuseDamage(name, line);
      return floats && !isOwn ? String(numberIn(name)) : name;
    });
    const [weight, back] = [edge.weight, edge.back].map((cell) =>
      cell === undefined || (mayLack && isBlank(cell)) ? null : weightOf(cell, line),
    );
    const mutual = edge.back !== undefined;
    const oneWay = mutual || edge.oneWay;
    if (weight !== null) draft.addRoad({ from, to, weight, oneWay, mutual }, line);
    if (back !== null) draft.addRoad({ from: to, to: from, weight: back, oneWay, mutual }, line);
    if (weight !== null || back !== null) continue;
    leave({ kind: 'no road', line, text: `${from} ${to} ${edge.weight}`.trim() }, draft.remarks);
  }
}
