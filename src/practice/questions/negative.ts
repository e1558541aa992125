// An added one-way edge halves the weight of a vertex that is already checked.
import * as v from 'valibot';
import { allSteps, roundWeight, tableAfter } from '../../algorithm';
import { edgeName } from '../../text/notation';
import { asVertex, offeredP, P, rich, strong } from '../../text/rich';
import { judgeNumber } from '../asking/claims';
import { numberForm } from '../asking/forms';
import { question } from '../asking/question';
import { readNumber } from '../asking/typed';

export const negative = question<number>()({
  options: v.strictObject({ from: v.string(), to: v.string() }),
  about: 'weights',
  rule: rich`Як і в блоці 3, до ваги вершини додають вагу ребра. Вона від’ємна, тож виходить віднімання.`,
  mistakes: {
    'sign-lost': { name: rich`загублено знак ваги ребра` },
    'old-weight': { name: rich`стара вага замість суми` },
  },
  pose({ setup, relief }, { from, to }) {
    const steps = allSteps(relief);
    const at = steps.findIndex(({ vertex }) => vertex === from);
    const old = steps.slice(0, Math.max(at, 0)).find(({ vertex }) => vertex === to)?.weight;
    if (!old) {
      return {
        nothing: `Для цієї вправи вершина ${to} повинна мати вагу, більшу за нуль, і стати перевіреною до того, як перевірять вершину ${from}.`,
      };
    }
    const start = steps[at].weight;
    const right = Math.floor(old / 2);
    const edge = { from, to, oneWay: true, weight: roundWeight(right - start) };
    const network = { ...setup.network, edges: [...relief.graph.edges, edge] };
    return {
      prompt: rich`Додали ребро ${edgeName(edge)} з вагою ${edge.weight}. Яка протяжність шляху до вершини ${asVertex(to)} через вершину ${asVertex(from)}?`,
      label: rich`${offeredP(to)} =`,
      hint: rich`Яка вага вершини ${from}? Що до неї додає нове ребро?`,
      worked: rich`${start} − ${-edge.weight} = ${strong(right)}, а це менше за ${P(to)} = ${old}. Проте вершина ${to} уже має позначку *, і алгоритм цей шлях пропустить.`,
      // The algorithm refuses this network, so it is only drawn.
      setup: { ...setup, unit: false, network },
      heights: tableAfter(relief, at),
      marks: { current: from, targets: [to] },
      form: numberForm(readNumber),
      right,
      judge: judgeNumber(right, (given) => [
        [
          'sign-lost',
          given === roundWeight(start - edge.weight),
          rich`Так вийшло б із додатною вагою. А який знак має вага цього ребра?`,
        ],
        [
          'old-weight',
          given === old,
          rich`Це вага, яку вершина вже має. А що дає сума через нове ребро?`,
        ],
      ]),
    };
  },
});
