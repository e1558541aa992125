import { withTypedWeight, withWeight, type Network } from '../../networks/network';
import { formatNumber } from '../../text/numbers';
import { rich } from '../../text/rich';
import type { Entry } from '../grading/entries';
import { gradeOnlyShortest, repairsOf } from '../grading/onlyShortest';
import { HINTS } from '../wording/hints';
import { PROMPTS, WORKED } from '../wording/tasks';
import { Reading, type Answer, type Question, type Turn } from './turn';

function readChange(network: Network, reading: Reading): Network {
  const index = Number(
    reading.oneOf(
      'edge',
      network.edges.map((_, at) => String(at)),
      'Спершу виберіть ребро.',
    ),
  );
  const read = (typed: string): Entry<Network> => {
    const edit = withTypedWeight(typed, (weight) => withWeight(network, index, weight));
    return 'problem' in edit ? edit : { value: edit.network };
  };
  return reading.field('weight', read, network);
}

/** The network with the answer's weight in it, as far as the answer can be read. */
function changedNetwork(network: Network, answer: Answer): Network {
  return 'edge' in answer ? readChange(network, new Reading(answer)) : network;
}

export function* weightTurns(
  network: Network,
  route: readonly string[],
): Generator<Turn, void, Answer> {
  yield {
    ...weightQuestion(network, route),
    title: 'Зміна однієї ваги',
    place: 'Зміна однієї ваги',
    progress: 0,
    points: ['Нова вага'],
  };
}

/** The route must have a rival, and some weight that beats it. */
function weightQuestion(network: Network, route: readonly string[]): Question {
  const repairs = repairsOf(network, route);
  return {
    form: 'weight',
    prompt: rich`${PROMPTS.weight(route)} Виберіть ребро на рисунку або у списку.`,
    marks: { route },
    blank: {},
    solution: { edge: String(repairs[0].index), weight: formatNumber(repairs[0].example) },
    worked: WORKED.weight(network, gradeOnlyShortest(network, route)[0], repairs),
    hints: HINTS.weight,
    networkAfter: (answer) => changedNetwork(network, answer),
    judge(answer) {
      const reading = new Reading(answer);
      const changed = readChange(network, reading);
      return reading.verdict(() => gradeOnlyShortest(changed, route));
    },
  };
}
