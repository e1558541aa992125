import { finalTable, type Relief } from '../../../algorithm';
import { noWeightSign, type NoWeight } from '../../../text/notation';
import { B, letter, offeredP, P, rich, type Rich } from '../../../text/rich';

export interface Block {
  readonly lines: readonly Rich[];
  /** A diamond. Its «Так» leads down, and its «Ні» is one of the chart's jumps. */
  readonly decision?: true;
}

/** An arrow that leaves the main line. Lanes count outwards; negative ones are on the left. */
export interface Jump {
  readonly from: number;
  readonly to: number;
  readonly lane: number;
  /** Set on an arrow that the book does not have. */
  readonly added?: string;
}

export interface Chart {
  readonly description: string;
  /** Block n is `blocks[n − 1]`. */
  readonly blocks: readonly Block[];
  readonly jumps: readonly Jump[];
}

const [i, j, k, l, n] = ['i', 'j', 'k', 'l', 'n'].map(letter);

const firstBlock = (noWeight: NoWeight): Block => ({
  lines: [rich`${P('i')} = 0, для решти ${P('j')} = ${noWeight}`],
});

export const RELIEF_CHART: Chart = {
  description:
    'Блок-схема формування рельєфу графа. Вісім блоків ідуть по черзі. Відповідь «Ні» веде з блоку 4 до блоку 6, з блоку 6 до блоку 3, а з блоку 8 до блоку 2. Штрихова стрілка веде з блоку 2 до блоку 6, якщо неперевірених сусідів немає.',
  blocks: [
    firstBlock('999'),
    { lines: [rich`Вибір неперевіреної ${B('k')}`, rich`мінімальної ваги`] },
    {
      lines: [
        rich`${offeredP('j')} = ${P('k')} + ${letter('P')}(${k}, ${j})`,
        rich`для чергового сусіда ${B('j')}`,
      ],
    },
    { lines: [rich`${offeredP('j')} < ${P('j')}`], decision: true },
    { lines: [rich`${P('j')} = ${offeredP('j')}, запис ${B('k')}`] },
    { lines: [rich`Усіх сусідів`, rich`розглянуто?`], decision: true },
    { lines: [rich`Позначка * для ${B('k')}`] },
    { lines: [rich`Перевірено`, rich`${n} − 1 вершин?`], decision: true },
  ],
  jumps: [
    { from: 4, to: 6, lane: 1 },
    { from: 6, to: 3, lane: -1 },
    { from: 8, to: 2, lane: -2 },
    { from: 2, to: 6, lane: 2, added: 'немає неперевірених сусідів' },
  ],
};

/** Fig. 2.5 with blocks 1 and 8 as this run really takes them. */
export function chartOfRun(relief: Relief): Chart {
  const blocks = [...RELIEF_CHART.blocks];
  blocks[0] = firstBlock(noWeightSign(relief));
  if (finalTable(relief).some(({ weight }) => weight === null)) {
    blocks[7] = { lines: [rich`Усі досяжні`, rich`перевірено?`], decision: true };
  } else if (relief.graph.unit) {
    blocks[7] = { lines: [rich`Дійшли до`, rich`всіх вершин?`], decision: true };
  }
  return { ...RELIEF_CHART, blocks };
}

export const ROUTE_CHART: Chart = {
  description:
    'Блок-схема формування найкоротших шляхів. П’ять блоків ідуть по черзі. Відповідь «Ні» веде з блоку 5 до блоку 2.',
  blocks: [
    { lines: [rich`${l} = ${j}`, rich`(${j} = 1, 2, …, ${n}, крім ${i})`] },
    { lines: [rich`Читання рядка ${l}`, rich`таблиці рельєфу`] },
    { lines: [rich`Запис ваги ${P('l')} і попередньої`, rich`вершини ${B('k')}`] },
    { lines: [rich`${l} = ${k}`] },
    { lines: [rich`${l} = ${i}`], decision: true },
  ],
  jumps: [{ from: 5, to: 2, lane: -1 }],
};
