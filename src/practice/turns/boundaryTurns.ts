import { measureRoute } from '../../algorithm';
import { withTypedWeight, withWeight } from '../../networks/network';
import { formatNumber } from '../../text/numbers';
import { gradeBoundary } from '../grading/boundary';
import type { Entry } from '../grading/entries';
import type { Ground } from '../kinds/kind';
import type { Boundaries } from '../variants/boundaries';
import { boundaryText } from '../wording/boundaryText';
import { placing, Reading, type Answer, type Turn } from './turn';

/** A turn for each edge. Each starts from the network as it is drawn. */
export function* boundaryTurns(task: Ground & Boundaries): Generator<Turn, void, Answer> {
  const { route, repairs, relief } = task;
  const { network } = task.setup;
  const length = measureRoute(relief.graph, route)?.length ?? Infinity;
  for (const [at, repair] of repairs.entries()) {
    const edge = network.edges[repair.index];
    const read = (typed: string): Entry<number> => {
      const edit = withTypedWeight(typed, (weight) => withWeight(network, repair.index, weight));
      if ('problem' in edit) return edit;
      return Number.isInteger(edit.weight)
        ? { value: edit.weight }
        : { problem: 'Тут потрібне ціле число.' };
    };
    yield {
      ...boundaryText(route, length, edge, repair),
      ...placing('Запитання', at, repairs.length),
      form: 'number',
      marks: { alternatives: [route], centres: [route[0]], targets: route.slice(-1), lit: [edge] },
      blank: {},
      inHand: 'weight',
      solution: { weight: formatNumber(repair.example) },
      judge(answer) {
        const reading = new Reading(answer);
        const given = reading.field('weight', read, 0);
        return reading.verdict(() => gradeBoundary(network, route, repair, given));
      },
    };
  }
}
