// Block 5: B_k of a weight that has just been lowered.
import { stepOf, tableAfter } from '../../algorithm';
import { asHeight, asVertex, B, rich, strong } from '../../text/rich';
import { vertexForm } from '../asking/forms';
import { AtStep } from '../asking/options';
import { question } from '../asking/question';
import { comparisonsAt, contested } from './lower';
import { table, tableMistakes } from './table';

export const record = question<string>()({
  options: AtStep,
  rule: rich`У стовпці ${B('k')} пишуть вершину, від якої одержано нову вагу, тобто перевірну.`,
  mistakes: table.mistakes,
  pose(run, { step }) {
    const { relief, noWeight } = run;
    const comparison = contested(comparisonsAt(run, step).filter(({ lowered }) => lowered));
    if (!comparison) return { nothing: `За цих даних на кроці ${step} жодна вага не знижується.` };
    const { vertex, offered, previous } = comparison;
    const current = stepOf(relief, step).vertex;
    const [before, after] = [tableAfter(relief, step - 1), tableAfter(relief, step)];
    const at = relief.graph.vertices.indexOf(vertex);
    return {
      prompt: rich`У рядку ${asVertex(vertex)} замість ${asHeight(previous ?? noWeight, vertex)} ми записали ${asHeight(offered, vertex)}. Яку вершину треба записати поруч, у стовпці ${B('k')}?`,
      hint: rich`Звідки до вершини ${vertex} веде виділене ребро?`,
      worked: rich`Нову вагу одержано від вершини ${current}, тож у рядку ${vertex} буде ${B('k')} = ${strong(current)}.`,
      table: before.with(at, { ...before[at], weight: offered }),
      marks: { current, targets: [vertex] },
      form: vertexForm(relief.graph),
      right: current,
      judge: (predecessor) =>
        tableMistakes(run, before, current, after.with(at, { ...after[at], predecessor })),
    };
  },
});
