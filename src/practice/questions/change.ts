// Any new weight of any one edge that makes a route the only shortest one.
import * as v from 'valibot';
import { verticesOf } from '../../algorithm';
import { withTypedWeight, withWeight, type Network } from '../../networks/network';
import { edgeName, formatRoute } from '../../text/notation';
import { formatNumber } from '../../text/numbers';
import { joinRich, rich, strong, type Rich } from '../../text/rich';
import type { Form } from '../asking/forms';
import { reliefBlock } from '../asking/lessonLinks';
import { Stops } from '../asking/options';
import { unbroken } from '../asking/phrases';
import { question, type Nothing } from '../asking/question';
import type { Mistake } from '../asking/turn';
import type { Read } from '../asking/typed';
import { contestOf, repairsOf } from '../solving/rivals';

export const NO_REPAIR: Nothing = {
  nothing: 'За цих даних одна нова вага не робить цей шлях єдиним найкоротшим.',
};
export const COMPARE_ROUTES = rich`Порахуйте протяжність заданого шляху й знайдіть найкоротший. На скільки вони різняться?`;

interface Change {
  readonly index: number;
  readonly weight: number;
}

export const change = question<Change>()({
  options: v.strictObject({ via: Stops }),
  about: 'weights',
  rule: rich`Заданий шлях має стати строго коротшим за кожен інший. Зменште вагу його ребра, якого немає в суперників, або збільште вагу їхнього спільного ребра поза ним — більше ніж на різницю протяжностей.`,
  lesson: reliefBlock(4),
  mistakes: {
    'equal-rival': {
      name: rich`шлях найкоротший, але не єдиний`,
      rule: rich`Єдиний найкоротший шлях має бути строго коротшим за кожен інший: рівності не досить.`,
    },
    'shorter-rival': {
      name: rich`залишився коротший шлях`,
      rule: rich`Ребро має належати лише одному з двох шляхів, а його вага — змінитися більше ніж на різницю їхніх протяжностей.`,
    },
  },
  pose({ setup: { network, unit } }, { via }) {
    const stops = via.split(' ');
    const contest = contestOf(network, stops);
    const repairs = contest && !unit ? repairsOf(network, stops) : [];
    if (!contest || repairs.length === 0) return NO_REPAIR;
    const ways = repairs.map(({ index, side, bound }) => ({
      edge: edgeName(network.edges[index]),
      below: side === 'below',
      bound: formatNumber(bound),
    }));
    const told = ways.map(
      ({ edge, below, bound }) => rich`${edge} ${below ? 'менша' : 'більша'} за ${strong(bound)}`,
    );
    const changed = ({ index, weight }: Change): Network => withWeight(network, index, weight);
    return {
      title: 'Зміна однієї ваги',
      points: ['Нова вага'],
      prompt: rich`${statementOf(stops)} Виберіть ребро на рисунку або у списку.`,
      hint: COMPARE_ROUTES,
      worked: rich`Заданий шлях має протяжність ${contest.route.length}, а найкоротший (${formatRoute(contest.rival, false)}) — ${contest.rival.length}. Заданий стане єдиним найкоротшим, коли вага ребра ${joinRich(told, ' або ')}.`,
      key: ways
        .map(({ edge, below, bound }) => [edge, below ? '<' : '>', bound].join('\u00a0'))
        .join('; '),
      marks: { route: stops },
      form: changeForm(network),
      right: { index: repairs[0].index, weight: repairs[0].example },
      judge: (given) => rivalMistakes(changed(given), stops),
      networkAfter: changed,
    };
  },
});

export function statementOf(stops: readonly string[]): Rich {
  return rich`Змініть вагу одного ребра так, щоб шлях ${strong(unbroken(stops))} став єдиним найкоротшим між його кінцями.`;
}

/** A weight that the network can hold on that edge. */
export function readWeight(network: Network, index: number, typed: string): Read<number> {
  const edit = withTypedWeight(typed, (weight) => withWeight(network, index, weight));
  return 'problem' in edit ? edit : { value: edit.weight };
}

function changeForm(network: Network): Form<Change> {
  const edges = network.edges.map((_, at) => String(at));
  return {
    name: 'weight',
    read(reading) {
      const index = Number(reading.oneOf('edge', edges, 'Спершу виберіть ребро.'));
      const old = network.edges[index].weight;
      const weight = reading.field('weight', (typed) => readWeight(network, index, typed), old);
      return { index, weight: reading.problems ? old : weight };
    },
    write: ({ index, weight }) => ({ edge: edges[index], weight: formatNumber(weight) }),
    brief: ({ weight }) => formatNumber(weight),
  };
}

export function rivalMistakes(
  changed: Network,
  stops: readonly string[],
): Mistake<'equal-rival' | 'shorter-rival'>[] {
  const { route, rival } = contestOf(changed, stops) ?? {};
  if (!route || !rival) return [];
  const other = formatRoute(rival, false);
  const where = {
    subject: 'Нова вага',
    fields: ['weight'],
    marks: { route: stops, wrong: verticesOf(rival) },
  };
  return [
    rival.length === route.length
      ? {
          ...where,
          kinds: ['equal-rival'],
          nudge: rich`Із нею заданий шлях найкоротший, але є ще один такий самий завдовжки. Як зробити заданий єдиним?`,
          explanation: rich`З такою вагою заданий шлях і шлях ${other} мають однакову протяжність — ${route.length}.`,
        }
      : {
          ...where,
          kinds: ['shorter-rival'],
          nudge: rich`Із нею заданий шлях досі довший за інший. За який саме? Якими ребрами вони різняться?`,
          explanation: rich`З такою вагою заданий шлях має протяжність ${route.length}, а шлях ${other} коротший: ${rival.length}.`,
        },
  ];
}
