// Block 2: which vertex is checked next.
import {
  lightestUnchecked,
  neighboursOf,
  stepOf,
  tableAfter,
  type Graph,
  type Table,
} from '../../algorithm';
import { formatWeight, type NoWeight } from '../../text/notation';
import { listed } from '../../text/plural';
import { joinRich, P, rich, strong, type Rich } from '../../text/rich';
import { vertexForm } from '../asking/forms';
import { reliefBlock } from '../asking/lessonLinks';
import { AtStep, noStep } from '../asking/options';
import { weightOf } from '../asking/phrases';
import { question, type Run, type Standing } from '../asking/question';
import type { Mistake } from '../asking/turn';
import { wrongChoices } from '../variants/planted';

const MISTAKES = {
  'by-number': {
    name: rich`наступна вершина за номером`,
    rule: rich`Чергу визначає вага вершини, а не її номер.`,
  },
  'nearest-neighbour': {
    name: rich`вибір лише серед сусідів щойно перевіреної вершини`,
    rule: rich`Вибирають з усіх неперевірених вершин, а не лише із сусідів щойно перевіреної.`,
  },
  'lightest-edge': {
    name: rich`найлегше ребро замість вершини мінімальної ваги`,
    rule: rich`Порівнюють ваги вершин, тобто цілі шляхи від початку, а не окремі ребра.`,
  },
  'already-checked': {
    name: rich`уже перевірена вершина`,
    rule: rich`Кожну вершину перевіряють лише раз.`,
    lesson: reliefBlock(7),
  },
  'not-lightest': {
    name: rich`вершина не з найменшою вагою`,
    rule: rich`Серед рядків без позначки * беруть той, де вага найменша.`,
  },
};
type Kind = keyof typeof MISTAKES;

export const choose = question<string>()({
  options: AtStep,
  rule: rich`Серед рядків без позначки * беруть той, де вага ${P('i')} найменша. Ні номер вершини, ні ваги ребер тут не мають значення.`,
  lesson: reliefBlock(2),
  mistakes: MISTAKES,
  pose(run, { step }) {
    const standing = standingAt(run, step);
    if (!standing) return noStep(step);
    const { table, last, clean } = standing;
    const { graph } = run.relief;
    const right = choosable(table);
    return {
      title: `Крок ${step}: вибір вершини`,
      prompt: rich`Яку вершину перевіряємо? Виберіть її на рисунку або в таблиці й підтвердьте: другим натисканням або кнопкою внизу.`,
      shortPrompt: rich`Починається крок ${step}. Яку вершину перевіряємо?`,
      hint: rich`Дивіться в таблицю, а не на ребра. Які рядки ще не мають позначки *?`,
      worked: workedChoice(table, right, run.noWeight),
      table,
      form: vertexForm(graph),
      right: right[0],
      judge: (vertex) =>
        choosable(clean).includes(vertex) ? [] : choiceMistakes(run, standing, vertex),
      recovers: (vertex) => !right.includes(vertex),
      refutes(vertex) {
        // At step 1 there is nothing to choose from, so it speaks against no mistake.
        const choices = last === null ? [] : wrongChoices(graph, table, last);
        const fitting = choices.filter((each) => each.vertex === vertex).map(({ kind }) => kind);
        return choices.map(({ kind }) => kind).filter((kind) => !fitting.includes(kind));
      },
    };
  },
});

/** The student's own table before a step, or else the algorithm's. Null past the end of the run. */
export function standingAt({ relief, own }: Run, step: number): Standing | null {
  if (own || step > relief.stepCount) return own ?? null;
  const table = tableAfter(relief, step - 1);
  return { table, clean: table, last: step > 1 ? stepOf(relief, step - 1).vertex : null };
}

/** When mistakes have left no unchecked vertex a weight, they all tie at 999. */
export function choosable(table: Table): string[] {
  const lightest = lightestUnchecked(table);
  return lightest.length > 0
    ? lightest
    : table.filter((row) => !row.checked).map((row) => row.vertex);
}

export function workedChoice(table: Table, right: readonly string[], noWeight: NoWeight): Rich {
  const weights = table
    .filter((row) => !row.checked && row.weight !== null)
    .map((row) => weightOf(row, noWeight));
  const known =
    weights.length > 0
      ? rich`Ваги неперевірених вершин, менші за ${noWeight}: ${joinRich(weights, '; ')}. `
      : [];
  return right.length === 1
    ? rich`${known}Найменшу вагу має вершина ${strong(right[0])}.`
    : rich`${known}Найменшу вагу мають вершини ${strong(listed(right))}: підходить будь-яка з них.`;
}

/** Whether some edge out of the checked vertices is lighter than another. */
function edgesDiffer(graph: Graph, table: Table): boolean {
  const checked = table.filter((row) => row.checked).map(({ vertex }) => vertex);
  const outward = checked
    .flatMap((vertex) => neighboursOf(graph, vertex))
    .filter(({ vertex }) => !checked.includes(vertex));
  return outward.some(({ edgeWeight }) => edgeWeight !== outward[0].edgeWeight);
}

/** Any vertex of least weight is right. */
export function choiceMistakes(
  { relief: { graph }, noWeight }: Run,
  { table, last }: Pick<Standing, 'table' | 'last'>,
  vertex: string,
): Mistake<Kind>[] {
  const right = choosable(table);
  if (right.includes(vertex)) return [];
  const [chosen, lightest] = [vertex, right[0]].map((each) => table[graph.vertices.indexOf(each)]);
  const where = {
    subject: 'Це не та вершина',
    fields: ['vertex'],
    marks: { faulty: [vertex], targets: right },
  };
  if (chosen.checked) {
    const nudge = rich`Вона вже має позначку *. Які вершини ще не перевірено?`;
    const explanation = rich`Вибрано вершину ${vertex}, а вона вже має позначку *.`;
    return [{ ...where, kinds: ['already-checked'], nudge, explanation }];
  }

  const kinds = wrongChoices(graph, table, last)
    .filter((each) => each.vertex === vertex)
    .map(({ kind }) => kind)
    .filter((kind) => kind !== 'lightest-edge' || edgesDiffer(graph, table));
  const weight = rich`Її вага — ${formatWeight(chosen.weight, noWeight)}.`;
  const who =
    right.length === 1
      ? `неперевірена вершина ${right[0]} має`
      : `неперевірені вершини ${listed(right)} мають`;
  return [
    {
      ...where,
      kinds: kinds.length > 0 ? kinds : ['not-lightest'],
      nudges: {
        'by-number': rich`${weight} Схоже, ви взяли наступну за номером. А від чого залежить черга вершин?`,
        'nearest-neighbour': rich`${weight} Схоже, ви шукали лише серед сусідів щойно перевіреної вершини. Чи всі рядки без * ви переглянули?`,
        'lightest-edge': rich`${weight} Схоже, ви пішли найлегшим ребром. Що тут треба порівнювати: ваги ребер чи ваги вершин?`,
        'not-lightest': rich`${weight} Чи немає неперевіреної вершини з меншою вагою?`,
      },
      explanation: rich`Вибрано вершину ${vertex} з вагою ${weightOf(chosen, noWeight)}, але ${who} меншу вагу — ${formatWeight(lightest.weight, noWeight)}.`,
    },
  ];
}
