// Blocks 3–6: the whole table of a step.
import * as v from 'valibot';
import {
  neighboursOf,
  roundWeight,
  stepOf,
  takeStep,
  type Graph,
  type Neighbour,
  type Row,
  type Step,
  type Table,
} from '../../algorithm';
import { againstWeight, comparisonOf } from '../../text/narration';
import { formatWeight, type NoWeight } from '../../text/notation';
import {
  asVertex,
  B,
  joinRich,
  letter,
  offeredP,
  P,
  rich,
  strong,
  type Rich,
} from '../../text/rich';
import { pickField, predecessorField, weightField } from '../asking/fields';
import { tableForm } from '../asking/forms';
import { reliefBlock } from '../asking/lessonLinks';
import { AtStep, noStep } from '../asking/options';
import { entriesOf, predecessorOf, weightOf } from '../asking/phrases';
import { question, type Run } from '../asking/question';
import type { Mistake } from '../asking/turn';
import { sameEntries, withStar } from '../solving/tables';
import { wrongRows } from '../variants/planted';
import { standingAt } from './choose';

const MISTAKES = {
  'edge-only': {
    name: rich`вага ребра без ${P('k')}`,
    rule: rich`До ваги ребра треба додати вагу перевірної вершини.`,
  },
  'missed-improvement': {
    name: rich`пропущене зниження ваги`,
    rule: rich`Не можна оминати жодного неперевіреного сусіда.`,
    lesson: reliefBlock(6),
  },
  'worse-weight': {
    name: rich`вагу замінено більшою`,
    rule: rich`Вага вершини може тільки знижуватися.`,
    lesson: reliefBlock(4),
  },
  'tie-predecessor': {
    name: rich`${B('k')} замінено за рівних ваг`,
    rule: rich`Нерівність у блоці 4 строга: рівна вага нічого не змінює.`,
    lesson: reliefBlock(4),
  },
  'old-predecessor': {
    name: rich`нова вага без нової ${B('k')}`,
    rule: rich`Вагу й ${B('k')} завжди записують разом.`,
    lesson: reliefBlock(5),
  },
  'changed-checked': {
    name: rich`змінено остаточний рядок`,
    rule: rich`Рядки з позначкою * і рядок самої перевірної вершини вже не змінюються.`,
    lesson: reliefBlock(7),
  },
  'changed-non-adjacent': {
    name: rich`змінено вершину, не сусідню з перевірною`,
    rule: rich`За один крок змінюються лише сусіди перевірної вершини.`,
  },
  'wrong-predecessor': {
    name: rich`не та вершина у стовпці ${B('k')}`,
    rule: rich`У стовпці ${B('k')} стоїть вершина, від якої одержано вагу. Перевірну пишуть туди лише тоді, коли вага знизилася.`,
    lesson: reliefBlock(5),
  },
  'wrong-edge': {
    name: rich`вага іншого ребра`,
    rule: rich`До ваги перевірної вершини додають вагу саме того ребра, що веде від неї до сусіда.`,
  },
  'wrong-star': {
    name: rich`позначку * пропущено або поставлено не там`,
    rule: rich`Наприкінці кроку позначку * дістає перевірна вершина, і лише вона. Давніші позначки залишаються.`,
    lesson: reliefBlock(7),
  },
  addition: {
    name: rich`помилка в додаванні`,
    rule: rich`Нова вага — це сума двох чисел: ваги перевірної вершини й ваги ребра до сусіда.`,
  },
};
export type RowKind = keyof typeof MISTAKES;

export const table = question<Table>()({
  options: v.strictObject({
    ...AtStep.entries,
    /** Only the new weights are missing. */
    half: v.optional(v.boolean()),
    /** The student puts the * too. */
    star: v.optional(v.boolean()),
  }),
  rule: rich`Для кожного неперевіреного сусіда обчислюють ${offeredP('j')} = ${P('k')} + ${letter('P')}(${letter('k')}, ${letter('j')}). Лише коли ${offeredP('j')} < ${P('j')}, у його рядок записують нову вагу й нову ${B('k')}.`,
  lesson: reliefBlock(3),
  mistakes: MISTAKES,
  pose(run, { step, half, star }) {
    const standing = standingAt(run, step);
    if (!standing) return noStep(step);
    const { relief, noWeight } = run;
    const { table: before, chosen = stepOf(relief, step).vertex } = standing;
    const right = takeStep(relief.graph, before, chosen);
    const clean = takeStep(relief.graph, standing.clean, chosen).table;
    const form = tableForm(relief.graph, withStar(before, chosen), noWeight, star);
    const judge = (given: Table): Mistake<RowKind>[] => [
      ...tableMistakes(run, before, chosen, given).filter(({ row }) =>
        given.some((each, at) => each.vertex === row && !sameEntries(each, clean[at])),
      ),
      ...given
        .filter(
          ({ checked }, at) => checked !== right.table[at].checked && checked !== clean[at].checked,
        )
        .map(starMistake),
    ];
    const gaps = right.step.comparisons
      .filter(({ lowered }) => half && lowered)
      .map(({ vertex }) => weightField(vertex));
    const task =
      gaps.length > 0
        ? rich`Стовпець ${B('k')} ми вже заповнили. Допишіть вагу там, де її бракує.`
        : rich`Запишіть нові ${P('i')} та ${B('k')} там, де вони змінюються.`;
    return {
      title: `Крок ${step}: таблиця`,
      prompt: star
        ? rich`Ви перевіряєте вершину ${strong(chosen)}. Запишіть таблицю кроку ${step} разом із позначкою *. Рядки вже перенесено з попередньої.`
        : rich`Перевірна вершина — ${strong(chosen)}. У рядках, що змінюються, запишіть нові ${P('i')} та ${B('k')}: виберіть клітинку й наберіть число. Решту залиште як є.`,
      shortPrompt: rich`Крок ${step}, перевіряємо вершину ${asVertex(chosen)}. ${task}`,
      hint: rich`Знайдіть на рисунку сусідів перевірної вершини. Котрі з них іще без позначки *?`,
      worked: workedStep(right.step, noWeight),
      // Block 7 gives the star only after the neighbours.
      table: before,
      marks: { current: chosen },
      blank: {
        ...form.write(gaps.length > 0 ? right.table : before),
        ...Object.fromEntries(gaps.map((field) => [field, ''])),
      },
      firstField: gaps.at(0),
      form,
      right: right.table,
      judge,
      recovers: (given) => given.some((row, at) => !sameEntries(row, right.table[at])),
      // Checking a vertex that has no weight takes no work: it is what an empty table comes to.
      earns: (given) =>
        given.some((row) => row.vertex === chosen && row.weight !== null) &&
        judge(given).length === 0,
    };
  },
});

const starMistake = ({ vertex, checked }: Row): Mistake<RowKind> => ({
  kinds: ['wrong-star'],
  subject: `Рядок ${vertex}`,
  row: vertex,
  fields: [pickField(vertex)],
  nudge: rich`Чи дійшла вже черга до цієї вершини?`,
  explanation: checked
    ? rich`Вершина ${vertex} має позначку *, хоча її ще не перевіряли.`
    : rich`Вершину ${vertex} перевірено, а позначки * в її рядку немає.`,
  marks: { faulty: [vertex] },
});

export function workedStep(step: Step, noWeight: NoWeight): Rich {
  if (step.weight === Infinity) {
    return rich`До вершини ${step.vertex} ще немає шляху, тож таблиця не змінюється.`;
  }
  if (step.comparisons.length === 0) {
    return rich`Вершина ${step.vertex} не має неперевірених сусідів, тож таблиця не змінюється.`;
  }
  const lines = step.comparisons.map((comparison) => {
    const { vertex, edgeWeight, offered, lowered } = comparison;
    const outcome = lowered ? rich`пишемо ${strong(offered)}` : 'без змін';
    return rich`Рядок ${vertex}: ${step.weight} + ${edgeWeight} = ${offered}\u00a0${againstWeight(comparison, noWeight)}, ${outcome}.`;
  });
  if (step.comparisons.some(({ lowered }) => lowered)) {
    lines.push(rich`У змінених рядках ${B('k')} = ${strong(step.vertex)}.`);
  }
  return joinRich(lines, '\n');
}

/** A mistake for each row of `given` that does not follow from `before`. */
export function tableMistakes(
  run: Run,
  before: Table,
  vertex: string,
  given: Table,
): Mistake<RowKind>[] {
  const { step, table: after } = takeStep(run.relief.graph, before, vertex);
  return after.flatMap((right, at) =>
    sameEntries(right, given[at]) ? [] : rowMistake(run, step, before[at], given[at], right),
  );
}

/** A sum that is out by this much at most, or by a lost ten, was meant rightly. */
const NEAR = 2;

/** The kinds of mistake that would write this row at this step. The closest fits hide the others. */
function kindsOfRow(graph: Graph, step: Step, before: Row, given: Row): RowKind[] {
  const comparison = step.comparisons.find(({ vertex }) => vertex === before.vertex);
  if (!comparison) {
    const isFinal = before.checked || before.vertex === step.vertex;
    return [isFinal ? 'changed-checked' : 'changed-non-adjacent'];
  }
  const near = wrongRows(step, comparison, before).filter(({ row }) => row.weight === given.weight);
  const exact = near.filter(({ row }) => row.predecessor === given.predecessor);
  if (exact.length > 0) return exact.map(({ kind }) => kind);

  const rightWeight = comparison.lowered ? comparison.offered : before.weight;
  if (given.weight === rightWeight) return ['wrong-predecessor'];
  if (near.length > 0 || given.weight === null) return near.map(({ kind }) => kind);
  return kindsOfSum(graph, step, comparison, given.weight);
}

/** What may have gone wrong in adding an edge to the weight of the vertex being checked. */
export function kindsOfSum(
  graph: Graph,
  from: Pick<Step, 'vertex' | 'weight'>,
  to: Neighbour,
  given: number,
): RowKind[] {
  const edges = [from.vertex, to.vertex].flatMap((end) => neighboursOf(graph, end));
  const added = roundWeight(given - from.weight);
  const error = roundWeight(Math.abs(added - to.edgeWeight));
  const kinds: RowKind[] = [];
  if (edges.some(({ edgeWeight }) => edgeWeight === added)) kinds.push('wrong-edge');
  if (error <= NEAR || error === 10) kinds.push('addition');
  return kinds;
}

/** The cells in which two rows differ. */
export const cellsToMend = (given: Row, right: Row): string[] => [
  ...(given.weight === right.weight ? [] : [weightField(given.vertex)]),
  ...(given.predecessor === right.predecessor ? [] : [predecessorField(given.vertex)]),
];

export function rowMistake(
  { relief, noWeight }: Run,
  step: Step,
  before: Row,
  given: Row,
  right: Row,
): Mistake<RowKind> {
  const { vertex, predecessor } = given;
  const weight = formatWeight(given.weight, noWeight);
  const comparison = step.comparisons.find((each) => each.vertex === vertex);
  const cells = [
    ...(given.weight === right.weight ? [] : [weightOf(given, noWeight)]),
    ...(predecessor === right.predecessor ? [] : [predecessorOf(given)]),
  ];

  function reason(): Rich {
    const entries = entriesOf(right, noWeight);
    if (!comparison) {
      const why = right.checked
        ? `Вершина ${vertex} уже має остаточну вагу`
        : `Із вершини ${step.vertex} не веде ребро до вершини ${vertex}`;
      return rich`${why}, тож її рядок не змінюється: ${entries}.`;
    }
    if (step.weight === Infinity) {
      return rich`До вершини ${step.vertex} ще немає шляху, тож через неї нічого не знизиш.`;
    }
    const outcome = comparison.lowered ? 'має бути' : 'залишається';
    return rich`Через вершину ${step.vertex} маємо ${comparisonOf(step, comparison, noWeight)}, тож ${outcome} ${entries}.`;
  }

  return {
    kinds: kindsOfRow(relief.graph, step, before, given),
    subject: `Рядок ${vertex}`,
    row: vertex,
    fields: cellsToMend(given, right),
    nudge: rich`Ви записали ${weight}. Як обчислюють вагу сусіда через перевірну вершину?`,
    nudges: {
      'edge-only': rich`Ви записали ${weight} — лише вагу ребра. А скільки пошта вже проїхала до вершини ${step.vertex}?`,
      'missed-improvement': rich`Ви залишили вагу ${weight}. А яка протяжність шляху сюди через перевірну вершину?`,
      'worse-weight': rich`Ви записали ${weight}, і вага зросла. Чи кращий новий шлях за вже відомий?`,
      'tie-predecessor': rich`Вага та сама, а ${B('k')} ви замінили на ${step.vertex}. Чи став шлях коротшим?`,
      'old-predecessor': rich`Вагу ви знизили, а клітинку ${B('k')} не змінили. Звідки тепер сюди прибуває пошта?`,
      'changed-checked': rich`Ви змінили рядок вершини, до якої вже дійшла черга. Чи може шлях до неї стати коротшим?`,
      'changed-non-adjacent': rich`Ви змінили цей рядок. А чи веде сюди ребро з вершини ${step.vertex}?`,
      'wrong-predecessor': rich`${predecessor === null ? rich`Клітинка ${B('k')} порожня` : rich`У вас ${B('k')} = ${predecessor}`}. Від якої вершини одержано вагу в цьому рядку?`,
      'wrong-edge': rich`Ви записали ${weight}: схоже, додали вагу іншого ребра. Яке ребро веде сюди з вершини ${step.vertex}?`,
      addition: rich`Ви записали ${weight}: схоже на помилку в додаванні. Які два числа треба додати і скільки виходить?`,
    },
    explanation: rich`У рядку ${vertex} хибно: ${joinRich(cells, ', ')}. ${reason()}`,
    marks: { current: step.vertex, targets: comparison ? [vertex] : [], faulty: [vertex] },
  };
}
